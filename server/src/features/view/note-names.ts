import { hejiGlyphs } from "../../theory/naming/heji";
import type { ScaleFile } from "../../notation/scl/scale";
import type { ViewNote } from "../../protocol";
import { noteNamer, systemOf, tonicProblem } from "../../model/note-names";
import type { Settings } from "../../model/settings";
import { temperedNotesOf } from "../../model/tempered-notes";
import type { TableRow } from "./table";

type Notes = (ViewNote | undefined)[];

/** A note for each row that has a name, and a line that says what the names are. */
export function viewNotes(scale: ScaleFile, rows: TableRow[], settings: Settings): { notes: Notes; caption: string } {
  const system = systemOf(settings);
  if (settings.notation === "none") return { notes: [], caption: "The setting ratioLens.notation is none." };
  const problem = tonicProblem(settings);
  if (problem) return { notes: [], caption: problem };

  const nameOf = noteNamer(scale, settings);
  const isTempered = temperedNotesOf(scale, settings) !== undefined;
  const isEngraved = !isTempered && settings.notation === "heji";
  const notes = rows.map(({ degree, interval }): ViewNote | undefined => {
    const text = nameOf(degree);
    if (text === undefined) return undefined;
    const drawn = isEngraved && interval?.ratio && hejiGlyphs(interval.ratio, settings.tonic);
    return drawn ? { text, engraved: { signs: drawn.glyphs, letter: drawn.letter } } : { text };
  });
  const sentences = [
    !isTempered && system && `${system.title}.`,
    (isTempered || system?.notes) && `1/1 is ${notes[0]?.text ?? settings.tonic}.`,
    notes.some((note) => note?.text.includes("47h")) &&
      "47 has the sign of 2020, for 752/729; its authors have since moved it to 47/48.",
    notes.includes(undefined) && "A pitch with no name keeps its value.",
  ];
  return { notes, caption: sentences.filter(Boolean).join(" ") };
}
