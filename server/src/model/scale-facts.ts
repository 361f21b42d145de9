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
  const named = entries.map((entry, index) => {
    const isRounded = entry.form === "cents" && !entry.interval.ratio && index < LIMITS.analysedPitches;
    const ratio = isRounded && !recipe ? exactRatioOf(centsIn(scale, entry)) : undefined;
    const meant = ratio ? { interval: ratio } : isRounded ? recipe?.pitches[index] : undefined;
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
