import type { ValidPitch } from "../notation/scl/pitch-line";
import { bestEdos } from "../theory/scale/edo";
import { isConstantStructure, momentOfSymmetry, propriety, stepSizes } from "../theory/scale/structure";
import { precisionOf } from "../theory/structure/precision";
import type { Recipe } from "../theory/structure/recipe";
import type { Settings } from "./settings";
import { typedPitch } from "./typed-cents";
import { counted, pitchCount, showCents } from "./wording";

/** The distinct pitches inside one period, ascending, as `theory/scale/structure.ts` takes them. */
export interface Shape {
  cents: number[];
  sameWithin: number;
  grain: number;
}

const DIVISIONS_SHOWN = 4;
const STEPS_LISTED = 6;

/** The search for equal intervals holds every one of them in memory. */
const MOST_FOR_CONSTANT_STRUCTURE = 1000;

/** `701.955`, but not `701.960` */
const PAST_TWO_DECIMALS = /\.\d\d\d*[1-9]/;

/** Typed cents are rounded, so two intervals can differ by twice the last place and still be meant as the same. */
export function toleranceOf(pitches: ValidPitch[]): number {
  const typed = pitches.filter(({ form }) => form === "cents");
  if (typed.length === 0) return 1e-7;
  return typed.some(({ text }) => PAST_TWO_DECIMALS.test(text)) ? 0.0021 : 0.021;
}

/** What the cents were rounded to. */
export function grainOf(pitches: ValidPitch[]): number {
  const typed = pitches.filter(({ form, interval }) => form === "cents" && !interval.ratio);
  return precisionOf(typed.map(typedPitch)).grain;
}

/** A recipe gives the pitches without their rounding, which would make two step sizes of one. */
export function shapeOf(pitches: ValidPitch[], recipe: Recipe | undefined): Shape | undefined {
  const meant = recipe?.pitches ?? pitches;
  const period = meant.at(-1)?.interval.cents ?? 0;
  const sameWithin = toleranceOf(pitches);
  if (period <= sameWithin) return undefined;
  const inside = meant
    .map(({ interval }) => interval.cents - period * Math.floor(interval.cents / period))
    .sort((a, b) => a - b)
    .filter((cents, index, sorted) => cents - (sorted[index - 1] ?? 0) > sameWithin && period - cents > sameWithin);
  return { cents: [...inside, period], sameWithin, grain: recipe ? 0 : grainOf(pitches) };
}

export function stepPattern({ cents, sameWithin }: Shape): string {
  const { length } = stepSizes(cents, sameWithin);
  const moment = momentOfSymmetry(cents, sameWithin);
  return moment ? `${moment.large}L ${moment.small}s` : length === 1 ? "equal steps" : counted(length, "step size");
}

/** Each division with its largest error. An equave other than the octave is fitted by scaling it to one. */
function fittingDivisions({ cents, sameWithin, grain }: Shape, equave: number): string {
  const stretch = equave / 1200;
  const fits = bestEdos(
    cents.map((pitch) => pitch / stretch),
    sameWithin / stretch,
    DIVISIONS_SHOWN,
    grain / stretch,
  ).map(({ edo, maxError }) => {
    const error = maxError * stretch;
    return `${edo} (${error <= sameWithin ? "exact" : `±${showCents(error, { decimals: error < 1 ? 2 : 1 })}`})`;
  });
  return fits.join(", ") || "none keeps the pitches apart";
}

export function shapeFacts(shape: Shape, settings: Settings): [string, string | undefined][] {
  const { cents, sameWithin } = shape;
  const period = cents.at(-1)!;
  const isOctave = Math.abs(period - 1200) <= 25;
  return [
    ["Steps", listSteps(shape, settings)],
    ["Moment of symmetry", tellSymmetry(shape)],
    ["Propriety", propriety(cents, sameWithin)],
    ["Constant structure", tellConstantStructure(shape)],
    ["Best EDOs", fittingDivisions(shape, 1200)],
    ["Period's divisions", isOctave ? undefined : fittingDivisions(shape, period)],
  ];
}

function listSteps({ cents, sameWithin }: Shape, settings: Settings): string {
  const steps = stepSizes(cents, sameWithin);
  const sizeOf = (step: { cents: number }): string => showCents(step.cents, settings);
  if (steps.length <= STEPS_LISTED) return steps.map((step) => `${step.count} × ${sizeOf(step)}`).join(", ");
  return `${steps.length} sizes, from ${sizeOf(steps.at(-1)!)} to ${sizeOf(steps[0]!)}`;
}

function tellSymmetry({ cents, sameWithin }: Shape): string {
  const moment = momentOfSymmetry(cents, sameWithin);
  if (moment) return `${moment.large}L ${moment.small}s`;
  return stepSizes(cents, sameWithin).length === 1 ? "no, equal steps" : "no";
}

function tellConstantStructure({ cents, sameWithin }: Shape): string {
  if (cents.length > MOST_FOR_CONSTANT_STRUCTURE) return `not tested above ${pitchCount(MOST_FOR_CONSTANT_STRUCTURE)}`;
  return isConstantStructure(cents, sameWithin) ? "yes" : "no";
}
