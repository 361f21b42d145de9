import type { Interval } from "../../math/interval";
import type { Work } from "../../math/work";
import { edoStep } from "../scale/edo";
import { beatsChance, bitsOfChoice, bitsOfWhole, chanceOfFit, type Candidate } from "./chance";
import type { EqualRecipe, MeantPitch } from "./recipe";
import { restsOnOnePitch } from "./lone-pitch";
import { modulo, offGrid, type Shape } from "./shape";
import { simpleRatioNear } from "./simple-ratio";
import { centsInWords, counted, sizeInWords } from "./wording";

/** All or some of the steps of one equal division of the period. */
export function* findEqual(shape: Shape): Work<Candidate | undefined> {
  const { classes, period, precision } = shape;
  if (classes.length < 2) return undefined;
  for (let divisions = classes.length; divisions <= MAX_DIVISIONS; divisions++) {
    const error = errorOf(shape, period, divisions);
    if (error === undefined) continue;
    const isWhole = divisions === classes.length;
    if (!isWhole && isRounding(period.cents / divisions, precision.unit)) return undefined;
    if (!isWhole && period.cents !== 1200 && divisions > MOST_IN_OTHER_PERIODS) return undefined;
    if (!isWhole && restsOnOnePitch(shape, divisions)) return undefined;
    const bits = isWhole ? 1 : 1 + bitsOfWhole(divisions - classes.length) + bitsOfSubset(shape, divisions);
    const chance = chanceOfFit(bits - 1, classes.length - 1, period.cents, error, precision);
    // A division that could not have crept in through the rounding is the recipe, however its notes were picked.
    const isPlain = divisions <= 36 || divisions ** 2 * precision.tolerance <= 200;
    const stated = isPlain ? Math.min(bits, Math.log2(divisions)) : bits;
    if (beatsChance(chance)) return { bits: stated, recipe: () => recipeOf(shape, divisions) };
    yield;
  }
  return undefined;
}

const MAX_DIVISIONS = 1200;

/** Nobody picks notes from a finer division of another period; a golden chain would pass for one. */
const MOST_IN_OTHER_PERIODS = 200;

/** In units of the last typed place. Some finer division fits any scale that has few sizes of step. */
const FINEST_STEP = 16;

/** A division of a named interval, which need not be the scale's period. */
interface Division {
  of: Interval;
  parts: number;
}

/** The largest error, if every pitch is on a step. A period typed in cents adds an error of its own. */
function errorOf({ pitches, precision }: Shape, period: Interval, divisions: number): number | undefined {
  const step = period.cents / divisions;
  let largest = 0;
  for (const { interval, cents } of pitches) {
    const error = Math.abs(offGrid(interval.cents, step));
    const own = cents === undefined ? Math.min(precision.tolerance, 0.001) : precision.tolerance;
    if (error > own * (period.ratio ? 1 : 1 + Math.abs(interval.cents) / period.cents)) return undefined;
    largest = Math.max(largest, error);
  }
  return largest;
}

/** Whole cents are no 1200-EDO, and values rounded to 5 cents no 240-EDO. */
function isRounding(step: number, unit: number): boolean {
  return step < FINEST_STEP * unit || [1, 2, 2.5, 5, 10].some((round) => Math.abs(step - round) < 1e-9);
}

/** Steps that form one chain are said more briefly than by a list. */
function bitsOfSubset(shape: Shape, divisions: number): number {
  const count = shape.classes.length;
  const listed = bitsOfChoice(count - 1, divisions - 1);
  return chainStepOf(shape, divisions) ? Math.min(listed, Math.log2((divisions * count) / 2)) : listed;
}

/** The number of steps which, stacked, gives all the pitches. */
function chainStepOf({ classes, period }: Shape, divisions: number): number | undefined {
  const steps = new Set(classes.map((cents) => Math.round((cents * divisions) / period.cents)));
  const ends = (by: number): number => [...steps].filter((step) => !steps.has((step + by) % divisions)).length;
  return [...steps].find((by) => by > 0 && ends(by) === 1 && !isCycle(by));

  function isCycle(by: number): boolean {
    return [...steps].some((_, times) => times > 0 && modulo(times * by, divisions) === 0);
  }
}

/** Steps of exactly 78 cents stay that; otherwise the step is sought as a root of a simple ratio. */
function divisionOf(shape: Shape, divisions: number): Division {
  const { period, precision } = shape;
  const typed = { of: period, parts: divisions };
  const step = period.cents / divisions;
  if (period.ratio) return typed;
  const isRound = Math.abs(offGrid(step, Math.max(precision.unit, 0.01))) < 1e-9;
  const slack = isRound ? 1e-9 : precision.tolerance;
  for (let parts = 1; parts <= Math.max(divisions, 100); parts++) {
    const rarity = parts === divisions ? 0.01 : 0.0001;
    const ratio = simpleRatioNear(step * parts, (slack * parts) / divisions, rarity)?.interval;
    if (ratio && errorOf(shape, ratio, parts) !== undefined) return { of: ratio, parts };
  }
  return typed;
}

function recipeOf(shape: Shape, divisions: number): EqualRecipe {
  const division = divisionOf(shape, divisions);
  const steps = shape.pitches.map(({ interval }) => Math.round((interval.cents * divisions) / shape.period.cents));
  const pitches = steps.map((step) => pitchOf(step, division, shape));
  const period = edoStep(divisions, division.parts, division.of);
  return { kind: "equal", summary: summaryOf(shape, divisions, division), pitches, period, divisions, steps };
}

function pitchOf(step: number, { of, parts }: Division, { precision }: Shape): MeantPitch {
  const interval = edoStep(step, parts, of);
  if (!of.ratio) {
    const meant = `${step}\\${parts}<${Number(of.cents.toFixed(9))}c>`;
    return { interval, meant, words: `${counted(step, "step")} of ${centsInWords(of.cents / parts, precision)}` };
  }
  if (step % parts === 0) return { interval, meant: interval.ratio?.toString() };
  const base = of.ratio.isInteger ? of.ratio.p : of.ratio;
  return { interval, meant: `${step}\\${parts}${of.cents === 1200 ? "" : `<${base}>`}` };
}

function summaryOf(shape: Shape, divisions: number, { of, parts }: Division): string {
  const { classes, precision } = shape;
  const step = centsInWords(of.cents / parts, precision);
  const equalSteps = `${counted(parts, "equal step")} of ${sizeInWords(of, precision)}`;
  const name = of.cents === 1200 ? `${parts}-EDO` : equalSteps;
  if (classes.length < divisions) {
    const subset = `${classes.length} notes of ${name}`;
    const by = classes.length >= 5 ? chainStepOf(shape, divisions) : undefined;
    if (!by || by === 1 || by === divisions - 1) return subset;
    const larger = Math.max(by, divisions - by);
    const isFifth = shape.period.cents === 1200 && Math.abs((1200 * larger) / divisions - 702) < 20;
    return `${subset}, in a chain of ${isFifth ? "fifths" : `${divisions - larger}-step intervals`}`;
  }
  if (!of.ratio) return `${divisions} equal steps of ${step}`;
  if (parts !== divisions) return `${divisions} equal steps of ${step}, ${parts} to the ${of.ratio.toString()}`;
  return of.cents === 1200 ? name : `${name}, each ${step}`;
}
