import { expect } from "vitest";
import { applyEdits } from "../../server/src/notation/text";
import { readTuningFile } from "../../server/src/notation/tuning-file";
import type { Cause, Playing, Synth } from "../../server/src/synths/synth";

export function scl(...pitches: string[]): string {
  return ["A scale", pitches.length, ...pitches, ""].join("\n");
}

export function edo(steps: number): string {
  return scl(...Array.from({ length: steps }, (_, step) => ((1200 * (step + 1)) / steps).toFixed(6)));
}

/** The reference note sounds at 440 Hz. */
export function kbm(middle: number, reference: number, octave: number, entries: (string | number)[]): string {
  return [entries.length, 0, 127, middle, reference, "440.0", octave, ...entries, ""].join("\n");
}

export function load(synth: Synth, scale: string, map?: string) {
  return synth.load(readTuningFile(scale), map === undefined ? undefined : readTuningFile(map));
}

export function playing(synth: Synth, scale: string, map?: string): Playing {
  const loaded = load(synth, scale, map);
  expect(loaded).not.toHaveProperty("refusals");
  return loaded as Playing;
}

export function refusals(synth: Synth, scale: string, map?: string): Cause[] {
  const loaded = load(synth, scale, map);
  return "refusals" in loaded ? loaded.refusals : [];
}

export function respelled(text: string, cause: Cause | undefined): string {
  return applyEdits(text, cause!.respelling!.edits);
}

/** The lines of a map, given with commas between them. */
export function mapOf(values: string): string {
  return `${values.replaceAll(",", "\n")}\n`;
}
