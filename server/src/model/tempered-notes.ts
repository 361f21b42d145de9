import { orUndefined } from "../math/errors";
import { isValid } from "../notation/scl/pitch-line";
import type { ScaleFile } from "../notation/scl/scale";
import { fifthsBelowTonic, isTwelveNoteTemperament, ordinaryNotes } from "../theory/naming/twelve-notes";
import { upsAndDownsNote } from "../theory/naming/ups-and-downs";
import { nearestStep } from "../theory/scale/edo";
import { recipeOf } from "./recipe";
import type { Settings } from "./settings";

/** Names the degrees of a twelve-note temperament, or of a scale within an EDO. Undefined for any other scale. */
export function temperedNotesOf(scale: ScaleFile, settings: Settings): Namer | undefined {
  const { entries } = scale;
  if (!entries.every(isValid) || entries.every(({ interval }) => interval.ratio)) return undefined;
  const tonic = PLAIN_NOTE.exec(settings.tonic)?.[0] ?? settings.tonic;
  const edo = edoOf(scale);
  if (!edo && entries.length !== 12) return undefined;
  const cents = [0, ...entries.map(({ interval }) => interval.cents)];
  const keys = cents.slice(0, -1);
  const isKeyboard = Math.abs(cents.at(-1)! - 1200) < MOST_STRETCH && isTwelveNoteTemperament(keys);
  const below = isKeyboard ? fifthsBelowTonic(keys) : undefined;
  // Twelve steps that are no chain of fifths were picked for their arrows, unless the EDO is only a fine ruler.
  const isTemperament = isKeyboard && (!edo || below !== undefined || edo > FINEST_PLAYED_EDO);
  if (edo === 12 || isTemperament) {
    const semitones = cents.map((size) => nearestStep(size, 12).steps);
    const notes = orUndefined(() => ordinaryNotes(semitones, tonic, below));
    return (degree) => notes?.[degree];
  }
  if (!edo) return undefined;
  return (degree) => orUndefined(() => upsAndDownsNote(nearestStep(cents[degree]!, edo).steps, edo, tonic))?.[0];
}

/** The EDO in which a scale with cents lies. A whole-tone scale lies in 12-EDO, where its notes have names. */
export function edoOf(scale: ScaleFile): number | undefined {
  const { entries } = scale;
  if (entries.every(({ interval }) => interval?.ratio)) return undefined;
  if (entries.every(({ interval }) => interval && interval.cents % 100 === 0)) return 12;
  const recipe = recipeOf(scale);
  const step = recipe?.kind === "equal" ? recipe.period.divide(recipe.divisions).exactOctaves : undefined;
  // Steps of 78 cents are 13\200, which nobody means.
  if (!step || step.p !== 1n || step.q > FINEST_NAMED_EDO) return undefined;
  return 12n % step.q === 0n ? 12 : Number(step.q);
}

type Namer = (degree: number) => string | undefined;

/** `Bb3` in `Bb3^7`: the commas of a just tonic mean nothing in a temperament. */
const PLAIN_NOTE = /^[A-G][#bx♯♭♮𝄪𝄫]*(?:-?\d+)?/u;
/** In cents, as a piano's octave has it. */
const MOST_STRETCH = 10;
const FINEST_PLAYED_EDO = 72;
/** Past it, a note has more arrows than anyone counts. */
const FINEST_NAMED_EDO = 171n;
