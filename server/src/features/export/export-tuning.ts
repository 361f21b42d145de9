import { RatioLensError } from "../../math/errors";
import { nameOfKey } from "../../model/notes";
import { DEFAULT_SETTINGS, type Settings } from "../../model/settings";
import { showHertz } from "../../model/wording";
import type { Format, FormatOptions } from "../../notation/formats/format";
import { keyTable } from "../../notation/formats/key-table";
import type { Keymap } from "../../notation/keymap";
import { descriptionOf } from "../../notation/scl/scale";
import { describeLosses } from "./losses";
import { namesForKeys } from "./names";
import { linearMap, place, type Placement } from "./placement";
import type { Tuning } from "./tuning";

export interface Exported {
  bytes: Uint8Array;
  extension: string;
  /** Sentences: how the scale was laid on the keys, what was lost, and how to load the file. */
  layout: string;
  losses: string;
  loading: string;
}

/** The placement counts only for a tuning without a map. */
export function exportTuning(
  tuning: Tuning,
  format: Format,
  options: FormatOptions & Partial<Placement>,
  settings: Settings = DEFAULT_SETTINGS,
): Exported {
  const { name, scale, pitches } = tuning;
  const map = tuning.map ?? linearMap(place(tuning, options, DEFAULT_SETTINGS));
  const names = namesForKeys(scale, map.middleNote, settings);
  const table = keyTable({ name, description: descriptionOf(scale), pitches, map, noteNames: names });
  if (table.hertz.every((hertz) => hertz === null))
    throw new RatioLensError("range", "The map gives no key a pitch, so there is nothing to export.");
  const written = format.write(table, options);
  const layout = tuning.map ? `The keys follow ${tuning.map.name}.` : describePlacement(map);
  const { bytes, extension } = written;
  return { bytes, extension, layout, losses: describeLosses(written), loading: format.loading };
}

function describePlacement({ middleNote, referenceNote, frequency }: Keymap): string {
  const key = (note: number): string => `key ${note} (${nameOfKey(note)})`;
  const reference = referenceNote === middleNote ? "" : ` and ${key(referenceNote)} is`;
  return `1/1 is ${key(middleNote)},${reference} at ${showHertz(frequency)}.`;
}
