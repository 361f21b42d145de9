import { orUndefined } from "../../math/errors";
import { intervalOfDegree } from "../../theory/scale/degrees";
import { FIELD_NAMES, HEADER_FIELDS, MIDI_NOTES, frequencyOfKey, toKeymap } from "../../notation/keymap";
import type { HeaderField, Keymap, KeymapFile, MapValue } from "../../notation/keymap";
import { LIMITS } from "../../notation/limits";
import { touches, type Span } from "../../notation/text";
import type { PairedScale } from "../../model/document";
import { nameOfKey } from "../../model/notes";
import type { Settings } from "../../model/settings";
import { dotted, showHertz, showSize } from "../../model/wording";
import { alignedAfter, type Hint } from "./align";

/** A name for each header value, and each entry's key, pitch and frequency. */
export function keymapHints(
  file: KeymapFile,
  scale: PairedScale | undefined,
  within: Span,
  settings: Settings,
): Hint[] {
  const map = toKeymap(file);
  const pitchOf = (degree: number): string | undefined => {
    const interval = scale && orUndefined(() => intervalOfDegree(scale.pitches, degree));
    return interval && showSize(interval, settings);
  };

  const fieldDetail = (field: HeaderField, value: number): string | false | undefined => {
    if (field === "size") return value === 0 && "each key plays the next degree";
    if (field === "formalOctave") return value === 0 ? "the scale's period" : pitchOf(value);
    return field !== "frequency" && isKey(value) && nameOfKey(value);
  };

  const entryLabel = ({ value }: MapValue, index: number): string | undefined => {
    if (!map || value === undefined) return undefined;
    if (index >= map.size) return "unused";
    const key = map.middleNote + index;
    const name = isKey(key) && `key ${key} (${nameOfKey(key)})`;
    return value === null ? dotted(name, "silent") : dotted(name, pitchOf(value), soundOf(map, scale, key));
  };

  const isVisible = ({ line }: MapValue): boolean => touches(line, within);
  const header = HEADER_FIELDS.flatMap((field) => {
    const found = file.header[field];
    if (!found || !isVisible(found)) return [];
    const detail = typeof found.value === "number" && fieldDetail(field, found.value);
    return [{ line: found.line, label: dotted(FIELD_NAMES[field], detail) }];
  });
  const entries = file.entries
    .slice(0, LIMITS.analysedPitches)
    .flatMap((entry, index) => (isVisible(entry) ? [{ line: entry.line, label: entryLabel(entry, index) }] : []));
  return [...alignedAfter(Object.values(file.header), header), ...alignedAfter(file.entries, entries)];
}

function isKey(note: number): boolean {
  return note >= 0 && note < MIDI_NOTES;
}

function soundOf(map: Keymap, scale: PairedScale | undefined, key: number): string | undefined {
  if (!isKey(key)) return undefined;
  if (key < map.firstNote || key > map.lastNote) return "not retuned";
  const hz = scale && frequencyOfKey(map, scale.pitches, key);
  return hz && Number.isFinite(hz) ? showHertz(hz) : undefined;
}
