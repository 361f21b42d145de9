import { FIELD_NAMES, MIDI_NOTES, degreeOfKey, placeOfKey, toKeymap, type KeymapFile } from "../../../notation/keymap";
import { replace } from "../../../notation/text";
import { finding, type Finding, type RuleContext } from "../rule";
import { replacement } from "../../../model/fix";

export function* noteOutOfRange({ header }: KeymapFile): Generator<Finding> {
  for (const field of ["firstNote", "lastNote", "middleNote", "referenceNote"] as const) {
    const note = header[field];
    if (typeof note?.value !== "number" || (note.value >= 0 && note.value < MIDI_NOTES)) continue;
    const message = `The ${FIELD_NAMES[field]} ${note.text} is no MIDI note, so a synth may reject the map. Write one from 0 to 127.`;
    const isEndOfRange = field === "firstNote" || field === "lastNote";
    const nearest = note.value < 0 ? "0" : "127";
    yield finding(note, message, () => (isEndOfRange ? [replacement(note, nearest)] : []));
  }
}

export function* reversedRange(
  { header: { firstNote, lastNote } }: KeymapFile,
  { flagged }: RuleContext,
): Generator<Finding> {
  if (!firstNote || !lastNote || flagged.has(firstNote.start) || flagged.has(lastNote.start)) return;
  const isReversed = Number(firstNote.value) > Number(lastNote.value);
  if (!isReversed) return;
  const message = `The first note, ${firstNote.text}, is above the last, ${lastNote.text}, so no key is retuned. Swap them.`;
  const edits = [replace(firstNote, lastNote.text), replace(lastNote, firstNote.text)];
  yield finding(firstNote, message, () => [{ title: "Swap the first and last note", edits, confidence: "certain" }]);
}

export function* unmappedReference(file: KeymapFile, { flagged }: RuleContext): Generator<Finding> {
  const map = toKeymap(file);
  if (!map || degreeOfKey(map, map.referenceNote) !== null) return;
  const { entry } = placeOfKey(map, map.referenceNote);
  const causes = [file.header.referenceNote, file.header.middleNote, file.entries[entry]];
  if (causes.some((value) => value && flagged.has(value.start))) return;
  const message = `The reference note ${map.referenceNote} falls on entry ${entry + 1}, which is unmapped, so no key has a frequency. Choose a mapped key.`;
  yield finding(file.header.referenceNote!, message);
}
