import { attempt, orUndefined, RatioLensError } from "../math/errors";
import { Fraction } from "../math/fraction";
import { Interval } from "../math/interval";
import { LIMITS } from "../notation/limits";
import type { ScaleFile } from "../notation/scl/scale";
import { SYSTEMS } from "../theory/naming";
import type { NamingSystem } from "../theory/naming/system";
import type { Settings } from "./settings";
import { temperedNotesOf } from "./tempered-notes";

/**
 * A name for each degree, from 1/1 to the period. Ratios are named in the user's notation, the steps of an EDO in ups
 * and downs, and a twelve-note temperament by its letters. Any other pitch has none.
 */
export function noteNamesOf(scale: ScaleFile, settings: Settings): (string | undefined)[] {
  const nameOfDegree = noteNamer(scale, settings);
  return Array.from({ length: scale.entries.length + 1 }, (_, degree) => nameOfDegree(degree));
}

/** The same for one degree at a time. */
export function noteNamer(scale: ScaleFile, settings: Settings): (degree: number) => string | undefined {
  if (settings.notation === "none") return () => undefined;
  const tempered = temperedNotesOf(scale, settings);
  return (degree) => {
    if (tempered) return tonicProblem(settings) ? undefined : tempered(degree);
    const ratio = (degree === 0 ? Interval.UNISON : scale.entries[degree - 1]?.interval)?.ratio;
    return ratio && degree <= LIMITS.analysedPitches ? justNoteName(ratio, settings) : undefined;
  };
}

/** The note that lies this far above the tonic. Colour notation has no notes, so the interval's name stands in. */
export function justNoteName(ratio: Fraction, settings: Settings): string | undefined {
  const system = systemOf(settings);
  if (!system?.notes) return system?.intervals?.write(ratio);
  const { notes } = system;
  return orUndefined(() => notes.write(ratio.mul(tonicOf(settings))));
}

export function systemOf({ notation }: Settings): NamingSystem | undefined {
  return notation === "none" ? undefined : SYSTEMS.find(({ id }) => id === notation);
}

/** Why the setting is no note, for whoever would have shown one. */
export function tonicProblem(settings: Settings): string | undefined {
  const tonic = attempt(() => tonicOf(settings));
  return tonic instanceof RatioLensError ? `The setting ratioLens.tonic is no note. ${tonic.message}` : undefined;
}

/** Over C4. A system without notes takes the tonic as the FJS writes it. */
function tonicOf(settings: Settings): Fraction {
  const notes = systemOf(settings)?.notes ?? systemOf({ ...settings, notation: "fjs" })?.notes;
  return notes?.read(settings.tonic) ?? Fraction.ONE;
}
