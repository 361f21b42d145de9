import type { Document } from "../../../model/document";
import type { Fix } from "../../../model/fix";
import { keyNamesOf } from "../../../model/key-names";
import { noteNamesOf } from "../../../model/note-names";
import { insertLine } from "../../../model/scale-edits";
import { subjectOf, type Selection } from "../../../model/selection";
import type { Settings } from "../../../model/settings";
import { nameOfDegree } from "../../../notation/formats/degree-names";
import { noteNamesDirective } from "../../../notation/scl/directives";
import type { ValidPitch } from "../../../notation/scl/pitch-line";
import type { Edit } from "../../../notation/text";

/** Adds note names, and changes none that the file has. */
export function writeNoteNames(selection: Selection, settings: Settings, document: Document): Fix[] {
  const isAbleton = document.language === "scale" && document.isAbleton;
  return isAbleton ? asDirective(selection, settings) : asLabels(selection, settings);
}

function asLabels(selection: Selection, settings: Settings): Fix[] {
  const { scale, pitches } = selection;
  const unlabelled = new Set(pitches.filter(({ label }) => label.trim() === ""));
  if (unlabelled.size === 0) return [];
  const names = noteNamesOf(scale, settings);
  const edits = scale.entries.flatMap((entry, index) => {
    const name = names[index + 1];
    return name && !entry.fault && unlabelled.has(entry) ? label(entry, name) : [];
  });
  return edits.length > 0 ? [{ title: `Label ${subjectOf(selection)} with note names`, edits }] : [];
}

/** Nothing where a synth would misread the line. */
function label(pitch: ValidPitch, name: string): Edit[] {
  const { line, form } = pitch;
  const text = `${pitch.label.endsWith(" ") ? "" : " "}! ${name}`;
  // Several synths look for a ratio's slash anywhere on the line.
  const isMisread = (form !== "ratio" && name.includes("/")) || line.text.length + text.length > LONGEST_LINE;
  return isMisread ? [] : [{ start: line.end, end: line.end, text }];
}

/** With its end, a line then fits the buffer of ZynAddSubFX. */
const LONGEST_LINE = 497;

function asDirective({ scale, pitches, canRearrange }: Selection, settings: Settings): Fix[] {
  const hasNames = scale.directives.some(({ name }) => name === "NOTE_NAMES");
  if (hasNames || !canRearrange || pitches.length < scale.entries.length) return [];
  const noteNames = keyNamesOf(scale, settings);
  if (!noteNames.slice(1).some(Boolean)) return [];
  const intervals = pitches.map(({ interval }) => interval);
  const names = pitches.map((_, degree) => nameOfDegree({ pitches: intervals, noteNames }, degree));
  return [
    { title: "Write the note names as NOTE_NAMES", edits: [insertLine(scale, noteNamesDirective(names), undefined)] },
  ];
}
