import type { Fraction } from "../math/fraction";
import { Interval } from "../math/interval";
import { oddLimit, primeLimit } from "../math/primes";
import { momentOfSymmetry } from "../theory/scale/structure";
import { LIMITS } from "../notation/limits";
import { noteNames, referencePitch } from "../notation/scl/directives";
import { isValid, labelText, type ValidPitch } from "../notation/scl/pitch-line";
import type { ScaleFile } from "../notation/scl/scale";
import type { Fact } from "../protocol";
import { nameOf } from "../theory/names";
import { exactRatioOf } from "../theory/recognition";
import type { MeantPitch } from "../theory/structure/recipe";
import { recipeOf, showMeant } from "./recipe";
import { shapeFacts, shapeOf, stepPattern } from "./scale-shape";
import type { Settings } from "./settings";
import { centsIn } from "./typed-cents";
import { dotted, pitchCount, showCents, showOddLimit, showPrimeLimit, showSize } from "./wording";

/** One line about a scale. */
export function headline(scale: ScaleFile, settings: Settings): string {
  const pitches = scale.entries.filter(isValid);
  const period = scale.entries.at(-1)?.interval;
  const isComplete = pitches.length === scale.entries.length && pitches.length <= LIMITS.analysedPitches;
  const recipe = recipeOf(scale);
  const shape = isComplete ? shapeOf(pitches, recipe) : undefined;
  const highest = isComplete ? highestLimits(pitches) : undefined;
  // Beside the recipe of a temperament, the number of step sizes says little.
  const isTempered = recipe !== undefined && recipe.kind !== "just";
  const tellsSteps = shape && (!isTempered || momentOfSymmetry(shape.cents, shape.sameWithin));
  return dotted(
    pitchCount(scale.entries.length),
    period && `period ${showSize(period, settings)}`,
    highest && !recipe?.summary.includes("-limit") && `${showPrimeLimit(highest.prime)}-limit`,
    recipe?.summary,
    tellsSteps && stepPattern(shape),
  );
}

/** All that can be said of the pitches that can be read. */
export function scaleFacts(scale: ScaleFile, settings: Settings): Fact[] {
  const pitches = scale.entries.slice(0, LIMITS.analysedPitches).filter(isValid);
  const period = scale.entries.at(-1)?.interval;
  const highest = highestLimits(pitches);
  const facts: [string, string | undefined][] = [
    ["Structure", recipeOf(scale)?.summary],
    ["Pitches", String(scale.entries.length)],
    ["Period", period && dotted(period.ratio && showSize(period, settings), showCents(period.cents, settings))],
    ["Prime limit", highest && showPrimeLimit(highest.prime)],
    ["Odd limit", highest && showOddLimit(highest.odd)],
  ];
  const shape =
    period && scale.entries.length <= LIMITS.analysedPitches ? shapeOf(pitches, recipeOf(scale)) : undefined;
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
export function degreeNames(scale: ScaleFile): string[] {
  const { directives, entries } = scale;
  const recipe = recipeOf(scale);
  const notes = noteNames(directives);
  const meantBy = (rounded: ValidPitch, index: number): MeantPitch | undefined => {
    if (recipe) return recipe.pitches[index];
    const ratio = exactRatioOf(centsIn(scale, rounded));
    return ratio && { interval: ratio };
  };
  const named = entries.map((entry, index) => {
    const isRounded = entry.form === "cents" && !entry.interval.ratio && index < LIMITS.analysedPitches;
    const meant = isRounded ? meantBy(entry, index) : undefined;
    const interval = meant?.interval ?? entry.interval;
    return dotted(
      notes[(index + 1) % entries.length],
      labelText(entry),
      meant && showMeant(meant),
      interval && nameOf(interval),
    );
  });
  return [dotted(notes[0], nameOf(Interval.UNISON)), ...named];
}

/** Factoring a long term takes milliseconds, and limits are sought on every keystroke. In characters. */
const LONGEST_SHORT_RATIO = 16;
const MOST_IN_LONG_RATIOS = 5000;

/** The ratios with the highest prime and odd limit, if the scale is just. */
function highestLimits(pitches: ValidPitch[]): Record<"prime" | "odd", Fraction> | undefined {
  const ratios = pitches.flatMap(({ interval }) => interval.ratio ?? []);
  if (ratios.length === 0 || ratios.length < pitches.length) return undefined;
  const long = pitches.filter(({ text }) => text.length > LONGEST_SHORT_RATIO);
  if (long.reduce((sum, { text }) => sum + text.length, 0) > MOST_IN_LONG_RATIOS) return undefined;
  return { prime: highestBy(ratios, (ratio) => primeLimit(ratio).prime), odd: highestBy(ratios, oddLimit) };
}

function highestBy(ratios: Fraction[], limitOf: (ratio: Fraction) => bigint): Fraction {
  const measured = ratios.map((ratio) => ({ ratio, limit: limitOf(ratio) }));
  return measured.reduce((best, other) => (other.limit > best.limit ? other : best)).ratio;
}
