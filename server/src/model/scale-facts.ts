import { Interval } from "../math/interval";
import { oddLimit, primeLimit } from "../math/primes";
import { bestEdos } from "../theory/scale/edo";
import { isConstantStructure, momentOfSymmetry, propriety, stepSizes } from "../theory/scale/structure";
import { LIMITS } from "../notation/limits";
import { noteNames, referencePitch } from "../notation/scl/directives";
import { isValid, labelText, type ValidPitch } from "../notation/scl/pitch-line";
import type { ScaleFile } from "../notation/scl/scale";
import type { Fact } from "../protocol";
import { nameOf } from "../theory/names";
import { exactRatioOf } from "../theory/recognition";
import type { Settings } from "./settings";
import { counted, dotted, pitchCount, showCents, showOddLimit, showPrimeLimit, showSize } from "./wording";

/** One line about a scale, quick enough for every keystroke. */
export function headline(scale: ScaleFile, settings: Settings): string {
  const pitches = scale.entries.filter(isValid);
  const period = scale.entries.at(-1)?.interval;
  const isComplete = pitches.length === scale.entries.length && pitches.length <= LIMITS.analysedPitches;
  const shape = isComplete ? shapeOf(pitches) : undefined;
  const highest = isComplete ? highestLimits(pitches) : undefined;
  return dotted(
    pitchCount(scale.entries.length),
    period && `period ${showSize(period, settings)}`,
    highest && `${showPrimeLimit(highest.prime)}-limit`,
    shape && stepPattern(shape),
  );
}

/** All that can be said of the pitches that can be read. */
export function scaleFacts(scale: ScaleFile, settings: Settings): Fact[] {
  const pitches = scale.entries.slice(0, LIMITS.analysedPitches).filter(isValid);
  const period = scale.entries.at(-1)?.interval;
  const highest = highestLimits(pitches);
  const facts: [string, string | undefined][] = [
    ["Pitches", String(scale.entries.length)],
    ["Period", period && dotted(period.ratio && showSize(period, settings), showCents(period.cents, settings))],
    ["Prime limit", highest && showPrimeLimit(highest.prime)],
    ["Odd limit", highest && showOddLimit(highest.odd)],
  ];
  const shape = period && scale.entries.length <= LIMITS.analysedPitches ? shapeOf(pitches) : undefined;
  if (shape) facts.push(...shapeFacts(shape, settings));
  return facts.flatMap(([label, value]) => (value ? [{ label, value }] : []));
}

/** The pitch of 1/1: the setting, unless an Ableton file pins one of its degrees. */
export function baseFrequencyOf({ directives, entries }: ScaleFile, settings: Settings): number {
  const reference = referencePitch(directives, entries.length);
  const pinned = reference && (reference.degree === 0 ? Interval.UNISON : entries[reference.degree - 1]?.interval);
  return reference && pinned ? reference.hz / pinned.factor : settings.baseFrequency;
}

/** What each degree from 0 is called: by the file, or else by the field. */
export function degreeNames({ directives, entries }: ScaleFile): string[] {
  const notes = noteNames(directives);
  const named = entries.map((entry, index) => {
    const isRounded = entry.form === "cents" && !entry.interval.ratio && index < LIMITS.analysedPitches;
    const meant = isRounded ? exactRatioOf(entry.text) : undefined;
    const interval = meant ?? entry.interval;
    return dotted(
      notes[(index + 1) % entries.length],
      labelText(entry),
      meant?.ratio?.toString(),
      interval && nameOf(interval),
    );
  });
  return [dotted(notes[0], nameOf(Interval.UNISON)), ...named];
}

/** The distinct pitches inside one period, ascending, as `theory/scale/structure.ts` takes them. */
interface Shape {
  cents: number[];
  sameWithin: number;
}

/** The search for equal intervals holds every one of them in memory. */
const MOST_FOR_CONSTANT_STRUCTURE = 1000;

/** Typed cents are rounded, so two intervals can differ by twice the last place and still be meant as the same. */
export function toleranceOf(pitches: ValidPitch[]): number {
  const typed = pitches.filter(({ form }) => form === "cents");
  if (typed.length === 0) return 1e-7;
  return typed.some(({ text }) => /\.\d\d\d*[1-9]/.test(text)) ? 0.0021 : 0.021;
}

function shapeOf(pitches: ValidPitch[]): Shape | undefined {
  const period = pitches.at(-1)?.interval.cents ?? 0;
  const sameWithin = toleranceOf(pitches);
  if (period <= sameWithin) return undefined;
  const inside = pitches
    .map(({ interval }) => interval.cents - period * Math.floor(interval.cents / period))
    .sort((a, b) => a - b)
    .filter((cents, index, sorted) => cents - (sorted[index - 1] ?? 0) > sameWithin && period - cents > sameWithin);
  return { cents: [...inside, period], sameWithin };
}

function stepPattern({ cents, sameWithin }: Shape): string {
  const { length } = stepSizes(cents, sameWithin);
  const moment = momentOfSymmetry(cents, sameWithin);
  return moment ? `${moment.large}L ${moment.small}s` : length === 1 ? "equal steps" : counted(length, "step size");
}

/** Each division with its largest error. An equave other than the octave is fitted by scaling it to one. */
function fittingDivisions({ cents, sameWithin }: Shape, equave: number): string {
  const stretch = equave / 1200;
  const fits = bestEdos(
    cents.map((pitch) => pitch / stretch),
    sameWithin / stretch,
  ).map(({ edo, maxError }) => {
    const error = maxError * stretch;
    return `${edo} (${error <= sameWithin ? "exact" : `±${showCents(error, { decimals: error < 1 ? 2 : 1 })}`})`;
  });
  return fits.join(", ") || "none keeps the pitches apart";
}

function shapeFacts(shape: Shape, settings: Settings): [string, string | undefined][] {
  const { cents, sameWithin } = shape;
  const period = cents.at(-1)!;
  const steps = stepSizes(cents, sameWithin);
  const moment = momentOfSymmetry(cents, sameWithin);
  const stepList =
    steps.length <= 6
      ? steps.map((step) => `${step.count} × ${showCents(step.cents, settings)}`).join(", ")
      : `${steps.length} sizes, from ${showCents(steps.at(-1)!.cents, settings)} to ${showCents(steps[0]!.cents, settings)}`;
  const constant =
    cents.length > MOST_FOR_CONSTANT_STRUCTURE
      ? `not tested above ${pitchCount(MOST_FOR_CONSTANT_STRUCTURE)}`
      : isConstantStructure(cents, sameWithin)
        ? "yes"
        : "no";
  return [
    ["Steps", stepList],
    [
      "Moment of symmetry",
      moment ? `${moment.large}L ${moment.small}s` : steps.length === 1 ? "no, equal steps" : "no",
    ],
    ["Propriety", propriety(cents, sameWithin)],
    ["Constant structure", constant],
    ["Best EDOs", fittingDivisions(shape, 1200)],
    ["Period's divisions", Math.abs(period - 1200) > 25 ? fittingDivisions(shape, period) : undefined],
  ];
}

/** The ratios with the highest prime and odd limit, if the scale is just. */
function highestLimits(pitches: ValidPitch[]): Record<"prime" | "odd", NonNullable<Interval["ratio"]>> | undefined {
  const ratios = pitches.flatMap(({ interval }) => interval.ratio ?? []);
  const digits = pitches.reduce((sum, { text }) => sum + (text.length > 16 ? text.length : 0), 0);
  // Factoring a long term takes milliseconds, and this runs on every keystroke.
  if (ratios.length === 0 || ratios.length < pitches.length || digits > 5000) return undefined;
  const highest = (limits: bigint[]): number =>
    limits.reduce((best, limit, i) => (limit > limits[best]! ? i : best), 0);
  return {
    prime: ratios[highest(ratios.map((ratio) => primeLimit(ratio).prime))]!,
    odd: ratios[highest(ratios.map(oddLimit))]!,
  };
}
