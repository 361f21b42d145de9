import { scalesIn, type Document } from "../../../model/document";
import type { Fix } from "../../../model/fix";
import type { Settings } from "../../../model/settings";
import { readPitchLine, type PitchEntry } from "../../../notation/scl/pitch-line";
import type { Edit } from "../../../notation/text";

/** Whether each value that the fix puts in place of a pitch is read whole, and as it is meant. */
export function valuesReadBack({ edits, meant }: Fix, document: Document, settings: Settings): boolean {
  const [scale] = edits[0] ? scalesIn(document, settings, edits[0]) : [];
  return edits.every((edit) => {
    const entry = scale && entryStartingAt(scale.entries, edit.start);
    if (!entry || !replacesValue(edit, entry)) return true;
    const text = edit.text + document.file.source.slice(edit.end, entry.line.end);
    const after = readPitchLine({ ...entry.line, start: edit.start, end: edit.start + text.length, text });
    if (!after.interval || after.text !== edit.text) return false;
    return !meant || edits.length > 1 || Math.abs(after.interval.cents - meant.cents) <= roundingOf(after.text);
  });
}

/** `3/2` or `-5.0`, with no label or second line. */
const LONE_VALUE = /^[-+\d.][\d./]*$/;

function replacesValue(edit: Edit, entry: PitchEntry): boolean {
  return edit.end >= entry.end && edit.end <= entry.line.end && LONE_VALUE.test(edit.text);
}

/** In cents: one unit of the last decimal. */
function roundingOf(text: string): number {
  const decimals = text.split(".")[1]?.length ?? Infinity;
  return 10 ** -Math.min(decimals, 6);
}

function entryStartingAt(entries: PitchEntry[], offset: number): PitchEntry | undefined {
  let [low, high] = [0, entries.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (entries[middle]!.start < offset) low = middle + 1;
    else high = middle;
  }
  return entries[low]?.start === offset ? entries[low] : undefined;
}
