import { quoted } from "../../../math/decimal";
import type { ScaleFile } from "../../../notation/scl/scale";
import { caret, replace, trimmed, type Edit, type Line, type Span } from "../../../notation/text";
import { insertLine } from "../../../model/scale-edits";
import { pitchCount } from "../../../model/wording";
import { finding, type Finding } from "../rule";
import { setCount } from "./count";

export const PLACEHOLDER_DESCRIPTION = "Untitled scale";

export function* missingDescription(scale: ScaleFile): Generator<Finding> {
  const { description, count, entries } = scale;
  if (description) return;
  if (count) {
    const message = `The description is missing, so a synth takes the count ${quoted(count.text)} for it. Put a line of text above.`;
    const edits = [insertLine(scale, PLACEHOLDER_DESCRIPTION, count.line)];
    yield finding(count, message, () => [{ title: "Insert a description", edits, confidence: "certain" }]);
    return;
  }
  const [first] = entries;
  const message = first
    ? `The description and the count are missing, so a synth takes ${quoted(first.text)} for the description. Put both lines above.`
    : "This file has no scale. A scale is a line of description, the number of pitches, and then the pitches.";
  const edits = [insertHeader(scale, first?.line)];
  yield finding(first ?? endOf(scale), message, () => [{ title: "Insert a description and a count", edits }]);
}

/** A description and a count as one edit, above a line or else at the end. */
function insertHeader(scale: ScaleFile, above: Line | undefined): Edit {
  const description = insertLine(scale, PLACEHOLDER_DESCRIPTION, above);
  const count = insertLine(scale, ` ${scale.entries.length}`, above);
  // Only the first may need to end an unended line.
  const countLine = above ? count.text : count.text.replace(LEADING_LINE_END, "");
  return { ...description, text: description.text + countLine };
}

/** `\n` or `\r\n` */
const LEADING_LINE_END = /^[\r\n]+/;

export function* missingCount(scale: ScaleFile): Generator<Finding> {
  const { description, count, entries } = scale;
  if (!description || count) return;
  const [first] = entries;
  const message = first
    ? `The count is missing, so a synth takes ${quoted(first.text)} for it. Put the number of pitches, ${entries.length}, on a line above.`
    : "The number of pitches is missing. It goes on the line after the description.";
  const edits = [insertLine(scale, ` ${entries.length}`, first?.line)];
  yield finding(first ?? trimmed(description), message, () => [
    { title: `Insert the count ${entries.length}`, edits, confidence: "certain" },
  ]);
}

export function* invalidCount({ count, entries, extraText }: ScaleFile): Generator<Finding> {
  const [extra] = extraText;
  if (extra) {
    const message = `A synth takes ${quoted(extra.text.trim())} for the count, since a description is only one line. Start this line with "!".`;
    const edits = extraText.map(({ start }) => replace(caret(start), "! "));
    yield finding(trimmed(extra), message, () => [{ title: "Make it a comment", edits, confidence: "certain" }]);
  }
  if (!count || count.value !== undefined) return;
  const message = `${quoted(count.text)} is not a count, so a synth rejects the file. Write a whole number: the file has ${pitchCount(entries.length)}.`;
  yield finding(count, message, () => [setCount(count, entries.length)]);
}

function endOf({ lines, start }: ScaleFile): Span {
  return lines.at(-1) ?? caret(start);
}
