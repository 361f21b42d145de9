import type { Interval } from "../../math/interval";
import { edoStep } from "../scale/edo";
import { chainStepOf, errorOf } from "./equal-steps";
import type { EqualRecipe, MeantPitch } from "./recipe";
import { offGrid, type Shape } from "./shape";
import { simpleRatioNear } from "./simple-ratio";
import { centsInWords, counted, sizeInWords } from "./wording";

export function equalRecipe(shape: Shape, divisions: number): EqualRecipe {
  const division = divisionOf(shape, divisions);
  const steps = shape.pitches.map(({ interval }) => Math.round((interval.cents * divisions) / shape.period.cents));
  const pitches = steps.map((step) => pitchOf(step, division, shape));
  const period = edoStep(divisions, division.parts, division.of);
  return { kind: "equal", summary: summaryOf(shape, divisions, division), pitches, period, divisions, steps };
}

/** A division of a named interval, which need not be the scale's period. */
interface Division {
  of: Interval;
  parts: number;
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
    const links = chainLinksOf(shape, divisions);
    return links ? `${subset}, in a chain of ${links}` : subset;
  }
  if (!of.ratio) return `${divisions} equal steps of ${step}`;
  if (parts !== divisions) return `${divisions} equal steps of ${step}, ${parts} to the ${of.ratio.toString()}`;
  return of.cents === 1200 ? name : `${name}, each ${step}`;
}

/** "fifths" or "5-step intervals", where the notes form a chain that is worth telling. */
function chainLinksOf(shape: Shape, divisions: number): string | undefined {
  const by = shape.classes.length >= 5 ? chainStepOf(shape, divisions) : undefined;
  if (!by || by === 1 || by === divisions - 1) return undefined;
  const larger = Math.max(by, divisions - by);
  const isFifth = shape.period.cents === 1200 && Math.abs((1200 * larger) / divisions - 702) < 20;
  return isFifth ? "fifths" : `${divisions - larger}-step intervals`;
}
