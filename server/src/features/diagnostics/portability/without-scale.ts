import type { Keymap } from "../../../notation/keymap";
import { readScale } from "../../../notation/scl/scale";
import { MODELS } from "../../../synths";
import type { Pair } from "../../../synths/pair";
import type { Cause } from "../../../synths/synth";
import type { Target } from "../../../synths/targets";
import { failuresOn } from "./findings";
import { scaleAlone } from "./pairs";
import type { TargetFailure } from "./wording";

/** What goes wrong with a map on a plain scale of the size that it seems made for. */
export function likelyFailures(target: Target, map: NonNullable<Pair["map"]>): TargetFailure[] {
  const size = likelySize(map.meant);
  if (size > LARGEST_STAND_IN) return [];
  const failures = failuresOn(target, { ...standIn(size), map }).filter(({ file }) => file === "map");
  if (failures.length === 0) return [];
  // A respelling that comes out otherwise for another scale would retune the real one.
  const other = MODELS[target].load(standIn(size + 1).scale, map.file);
  const sure = new Set(("refusals" in other ? other.refusals : other.departures).map(editsOf));
  return failures.map(({ cause, ...failure }) => ({
    ...failure,
    cause: cause && !sure.has(editsOf(cause)) ? { ...cause, respelling: undefined } : cause,
    isLikely: true,
  }));
}

const LARGEST_STAND_IN = 10_000;

/** A formal octave is evidently not the period only where an entry lies beyond it. */
function likelySize({ degrees, formalOctave }: Keymap): number {
  const highest = degrees.reduce((most: number, degree) => Math.max(most, degree ?? 0), 0);
  if (formalOctave > 0 && highest <= formalOctave) return formalOctave;
  return highest > 0 ? highest + 1 : 12;
}

/** Its steps are uneven, so that a shifted root is heard. */
function standIn(size: number): Pair {
  const centsOf = (degree: number): string => ((1200 * (degree + Math.sin(degree) / 4)) / size).toFixed(3);
  const inner = Array.from({ length: size - 1 }, (_, index) => centsOf(index + 1));
  return scaleAlone(readScale(["A scale", size, ...inner, "2/1", ""].join("\n")))!;
}

function editsOf({ respelling }: Cause): string {
  return JSON.stringify(respelling?.edits ?? []);
}
