import { referencePitch } from "../notation/scl/directives";
import type { PitchEntry } from "../notation/scl/pitch-line";
import type { ScaleFile } from "../notation/scl/scale";
import { applyEdits, replace, type Edit, type Line, type Span } from "../notation/text";
import { isComment, type TuningFile } from "../notation/tuning-file";

/** A pitch in its new place, perhaps with a new value. */
export interface Placed {
  entry: PitchEntry;
  text?: string;
}

/**
 * Puts these pitches, in this order, where the scale's are now. Labels, comments and Ableton's note names move with
 * their pitches, and the count follows. `root` is the degree that becomes 1/1.
 * Undefined where that would drop the note that an Ableton file's reference pitch names.
 */
export function rearrange(scale: ScaleFile, pitches: Placed[], root: number = 0): Edit[] | undefined {
  const { source, entries } = scale;
  const directiveEdits = renumberDirectives(scale, pitches, root);
  if (!directiveEdits) return undefined;
  const blocks = blocksOf(scale);
  const kept = new Set(pitches.map(({ entry }) => entry));
  const slots = entries.filter((entry) => kept.has(entry));
  const moves = pitches.flatMap(({ entry, text = entry.text }, index) => {
    if (slots[index] === entry) return text === entry.text ? [] : [replace(entry, text)];
    const { start, end } = blocks.get(entry)!;
    const moved = applyEdits(source.slice(start, end), [{ start: entry.start - start, end: entry.end - start, text }]);
    return [replace(blocks.get(slots[index]!)!, moved)];
  });
  const removals = entries.filter((entry) => !kept.has(entry)).map(removePitch);
  const recount = scale.count && removals.length > 0 ? [replace(scale.count, String(pitches.length))] : [];
  return [...recount, ...moves, ...removals, ...directiveEdits];
}

export function removeLine({ margin, next }: Line): Edit {
  return { start: margin, end: next, text: "" };
}

/** Inserts a line before `line`, or at the end of the file. */
export function insertLine(file: TuningFile, text: string, line: Line | undefined): Edit {
  const { source, lineEnd, lines, end } = file;
  const model = line ?? lines.at(-1);
  const margin = model ? source.slice(model.margin, model.start) : "";
  if (line) return { start: line.margin, end: line.margin, text: margin + text + lineEnd };
  const isUnended = model !== undefined && model.end === model.next;
  return { start: end, end, text: (isUnended ? lineEnd : "") + margin + text + lineEnd };
}

/** A label is the user's own writing, so its line stays as a comment. */
function removePitch({ line, label }: PitchEntry): Edit {
  return label.trim() === "" ? removeLine(line) : { start: line.start, end: line.start, text: "!" };
}

/** `! the wolf`, but neither a bare `!` nor `! @ABL NOTE_NAMES` */
const REMARK = /^!\s*(?!@ABL)\S/;

/** Each pitch's line with the comments directly above it. */
function blocksOf({ lines, entries }: ScaleFile): Map<PitchEntry, Span> {
  const indexOf = new Map(lines.map((line, index) => [line, index]));
  const isNote = (line?: Line): boolean => !!line && isComment(line) && REMARK.test(line.text);
  const spans = entries.map(({ line }) => {
    let first = indexOf.get(line)!;
    while (isNote(lines[first - 1])) first--;
    return { start: lines[first]!.start, end: line.end };
  });
  // Above the first pitch alone, a comment is a heading for them all.
  const othersHaveNotes = spans.some(({ start }, index) => index > 0 && start < entries[index]!.line.start);
  if (spans[0] && !othersHaveNotes) spans[0].start = entries[0]!.line.start;
  return new Map(entries.map((entry, index) => [entry, spans[index]!]));
}

function renumberDirectives(
  { directives, entries, source }: ScaleFile,
  pitches: Placed[],
  root: number,
): Edit[] | undefined {
  if (directives.length === 0) return [];
  const degreeOf = new Map(entries.map((entry, index) => [entry, (index + 1) % entries.length]));
  const oldDegrees = [root, ...pitches.slice(0, -1).map(({ entry }) => degreeOf.get(entry)!)];
  const argsOf = (wanted: string): Span[] => directives.find(({ name }) => name === wanted)?.args ?? [];
  const edits: Edit[] = [];
  const names = argsOf("NOTE_NAMES");
  if (names.length > 0 && names.length === entries.length) {
    const text = oldDegrees.map((degree) => source.slice(names[degree]!.start, names[degree]!.end)).join(" ");
    edits.push({ start: names[0]!.start, end: names.at(-1)!.end, text });
  }
  const reference = referencePitch(directives, entries.length);
  if (!reference) return edits;
  const degree = oldDegrees.indexOf(reference.degree);
  return degree < 0 ? undefined : [...edits, replace(argsOf("REFERENCE_PITCH")[1]!, String(degree))];
}
