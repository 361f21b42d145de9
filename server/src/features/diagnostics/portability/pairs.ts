import { toKeymap, type KeymapFile } from "../../../notation/keymap";
import { wholeScale, type ScaleFile } from "../../../notation/scl/scale";
import type { Encoding } from "../../../notation/encoding";
import type { Pair } from "../../../synths/pair";

/** Undefined for a scale with errors: it has no meaning yet for a synth to depart from. */
export function scaleAlone(file: ScaleFile, saved?: Encoding): Pair | undefined {
  const pitches = wholeScale(file);
  return pitches && { scale: { source: file.source, lines: file.lines, saved }, pitches };
}

/** Likewise for a map with errors. */
export function mapOf(file: KeymapFile, saved?: Encoding): Pair["map"] {
  const meant = toKeymap(file);
  if (!meant || file.entries.slice(0, meant.size).some(({ value }) => value === undefined)) return undefined;
  return { file: { source: file.source, lines: file.lines, saved }, meant };
}
