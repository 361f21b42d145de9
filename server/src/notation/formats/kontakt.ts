import { MIDI_NOTES } from "../keymap";
import type { Format } from "./format";
import { WIDEST_RANGE, clampedPitches } from "./key-pitches";
import { asciiLine, bytesOfLines } from "./plain-text";

export const KONTAKT: Format = {
  id: "kontakt",
  title: "Kontakt script (.txt)",
  instruments: "Kontakt sample libraries",
  isBinary: false,
  options: ["detuneOnly"],
  loading: "Paste its text into an empty slot of the instrument's Script Editor, and press Apply.",
  write(table, { detuneOnly = false }) {
    const round = (pitch: number): number => Math.round(pitch * MILLICENTS) / MILLICENTS;
    const { pitches, ...losses } = clampedPitches(table, { ...WIDEST_RANGE, round });
    const title = asciiLine(table.name, 80).replace(COMMENT_MARKS, "");
    const lines = [
      `{ ${title} }`,
      "on init",
      `  declare %note[${MIDI_NOTES}]`,
      `  declare %tune[${MIDI_NOTES}]`,
      "  declare $n",
      "  declare $t",
      ...pitches.flatMap((pitch, key) => settingsOfKey(key, pitch, detuneOnly)),
      "end on",
      "",
      ...ON_NOTE,
    ];
    return { bytes: bytesOfLines(lines), extension: "txt", ...losses };
  },
};

const MILLICENTS = 1000;
const SILENT = -1;
/** "{" and "}" */
const COMMENT_MARKS = /[{}]/g;

/** Both values are copied first, since `change_note` changes `$EVENT_NOTE`. */
const ON_NOTE = [
  "on note",
  "  $n := %note[$EVENT_NOTE]",
  "  $t := %tune[$EVENT_NOTE]",
  `  if ($n = ${SILENT})`,
  "    ignore_event($EVENT_ID)",
  "  else",
  "    change_note($EVENT_ID, $n)",
  "    change_tune($EVENT_ID, $t, 0)",
  "  end if",
  "end on",
];

/** Which key's sample to play, and how far to retune it. */
function settingsOfKey(key: number, pitch: number | null, detuneOnly: boolean): string[] {
  const settings = (note: number, tune: number): string[] => [
    `  %note[${key}] := ${note}`,
    `  %tune[${key}] := ${tune}`,
  ];
  if (pitch === null) return settings(SILENT, 0);
  const nearestKey = Math.min(Math.max(Math.round(pitch / 100), 0), MIDI_NOTES - 1);
  const note = detuneOnly ? key : nearestKey;
  return settings(note, Math.round((pitch - 100 * note) * MILLICENTS));
}
