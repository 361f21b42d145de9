import { orUndefined } from "../../math/errors";
import { intervalOfDegree } from "../../theory/scale/degrees";
import { FIELD_NAMES, HEADER_FIELDS, MIDI_NOTES, frequencyOfKey, placeOfKey, toKeymap } from "../../notation/keymap";
import type { HeaderField, Keymap, KeymapFile, MapValue } from "../../notation/keymap";
import { caret, touches } from "../../notation/text";
import type { PairedScale } from "../../model/document";
import { nameOf } from "../../theory/names";
import { nameOfKey } from "../../model/notes";
import type { Settings } from "../../model/settings";
import * as say from "../../model/wording";
import type { Hover } from "./hover";

export function keymapHover(
  file: KeymapFile,
  paired: PairedScale | undefined,
  offset: number,
  settings: Settings,
): Hover | undefined {
  const isHere = (value?: MapValue): boolean => value !== undefined && touches(value, caret(offset));
  const map = toKeymap(file);
  const field = HEADER_FIELDS.find((name) => isHere(file.header[name]));
  if (field) {
    const { start, end, value } = file.header[field]!;
    const detail = typeof value === "number" ? describeField(field, value, map, paired, settings) : "not a valid value";
    return {
      start,
      end,
      title: FIELD_NAMES[field],
      summary: [detail],
      rows: [{ label: "meaning", text: MEANINGS[field] }],
    };
  }
  const index = file.entries.findIndex(isHere);
  const entry = file.entries[index];
  if (!entry || entry.value === undefined) return undefined;
  const title = entry.value === null ? "unmapped" : `degree ${entry.value}`;
  const pitch = entry.value === null ? "these keys are silent" : describeDegree(entry.value, paired, settings);
  const keys = map ? keysOfEntry(map, index, paired) : { rows: [] };
  return { start: entry.start, end: entry.end, title, summary: [pitch], ...keys };
}

const MEANINGS: Record<HeaderField, string> = {
  size: "the keys in one repeat; with 0, each plays the next degree",
  firstNote: "the lowest key that is retuned",
  lastNote: "the highest key that is retuned",
  middleNote: "the key that plays the first entry",
  referenceNote: "the key that sounds at the reference frequency",
  frequency: "the pitch of the reference note",
  formalOctave: "each repeat of the pattern lies this many degrees higher",
};

function describeField(
  field: HeaderField,
  value: number,
  map: Keymap | undefined,
  paired: PairedScale | undefined,
  settings: Settings,
): string {
  if (field === "size") return value === 0 ? "a linear map" : say.counted(value, "key");
  if (field === "frequency") return say.showHertz(value);
  if (field === "formalOctave" && value === 0)
    return say.dotted("the scale's period", describeDegree(paired?.pitches.length ?? 0, paired, settings));
  if (field === "formalOctave") return say.dotted(`degree ${value}`, describeDegree(value, paired, settings));
  const hz = map && paired ? frequencyOfKey(map, paired.pitches, value) : null;
  return say.dotted(showKey(value), hz !== null && say.showHertz(hz));
}

function describeDegree(degree: number, paired: PairedScale | undefined, settings: Settings): string {
  if (!paired) return 'for its pitch, run "Ratio Lens: Pair Keyboard Map with Scale…"';
  const interval = orUndefined(() => intervalOfDegree(paired.pitches, degree));
  if (!interval) return `too far outside ${paired.name} to have a pitch`;
  const ratio = interval.ratio && say.showRatio(interval.ratio);
  return say.dotted(ratio, say.showCents(interval.cents, settings), nameOf(interval), `in ${paired.name}`);
}

function keysOfEntry(map: Keymap, index: number, paired?: PairedScale): Pick<Hover, "rows" | "frequencies"> {
  if (index >= map.size) return { rows: [{ label: "keys", text: "none, since it is past the map's size" }] };
  const playsEntry = (note: number): boolean =>
    note >= map.firstNote && note <= map.lastNote && placeOfKey(map, note).entry === index;
  const keys = Array.from({ length: MIDI_NOTES }, (_, note) => note).filter(playsEntry);
  const own = keys.find((note) => note >= map.middleNote) ?? keys.at(-1);
  if (own === undefined) return { rows: [{ label: "keys", text: "none from the first to the last note" }] };
  const hz = paired ? frequencyOfKey(map, paired.pitches, own) : null;
  const all = `${keys.slice(0, 12).join(", ")}${keys.length > 12 ? ", …" : ""}`;
  if (hz === null) {
    return { rows: [{ label: "keys", text: say.dotted(all, `key ${own} is ${nameOfKey(own)}`) }], frequencies: [] };
  }
  const rows = [
    { label: showKey(own), text: say.showHertz(hz) },
    { label: "keys", text: all },
  ];
  return { rows, frequencies: hz ? [hz] : [] };
}

function showKey(note: number): string {
  return `key ${note} (${nameOfKey(note)})`;
}
