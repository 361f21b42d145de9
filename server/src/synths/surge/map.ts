import { HEADER_FIELDS, type HeaderField } from "../../notation/keymap";
import { labelText } from "../../notation/scl/pitch-line";
import { replace, trimmed, type Line, type Span } from "../../notation/text";
import { isBlank, isComment, isIndentedComment } from "../../notation/tuning-file";
import { atof, atoi } from "../c-numbers";
import { causeAt, commentAbove, lastLine, markedBytes, MOVE_TEXT } from "../line-causes";
import { filledWithX } from "../rewrites";
import type { Cause, SynthFile } from "../synth";

export interface Value extends Span {
  value: number;
}

export type SurgeMap = Record<HeaderField, Value> & { degrees: (number | null)[] };

/** With refusals, the map is as it would be read once they are mended. */
export function readMap(file: SynthFile): { map?: SurgeMap; refusals: Cause[] } {
  const marked = markedBytes("map", file);
  const refusals = marked ? [marked] : [];
  const lines: Line[] = [];
  let size = 0;
  for (const line of file.lines) {
    if (lines.length >= HEADER_FIELDS.length + size) break;
    if (isComment(line)) continue;
    if (!ACCEPTED.test(line.text)) refusals.push(explain(file, line));
    if (isBlank(line) ? !ACCEPTED.test(line.text) : isIndentedComment(line)) continue;
    if (lines.length === 0) size = Math.max(0, atoi(line.text.trim()));
    lines.push(line);
  }
  if (lines.length < HEADER_FIELDS.length)
    return { refusals: [...refusals, causeAt("map", lastLine(file), "it needs all seven values of the header")] };
  const fields = HEADER_FIELDS.map((field, index) => {
    const line = lines[index]!;
    return [field, { ...trimmed(line), value: (field === "frequency" ? atof : atoi)(line.text.trim()) }];
  });
  const header = Object.fromEntries(fields) as Record<HeaderField, Value>;
  const degrees = lines.slice(HEADER_FIELDS.length).map(({ text }) => (UNMAPPED.test(text) ? null : atoi(text.trim())));
  if (header.size.value < 0 && ACCEPTED.test(lines[0]!.text))
    refusals.push(causeAt("map", header.size, "it cannot hold so large a size"));
  if (degrees.length < size) refusals.push(shortMap(file, header.size, lines.at(-1)!, size - degrees.length));
  return { map: { ...header, degrees }, refusals };
}

/** `x`, ` 440.0 ` */
const ACCEPTED = /^(?:x|[ \d.]+)$/;
/** ` X ! black key` */
const UNMAPPED = /^\s*x/i;
/** The value without its sign or unit, and the text after it: `+440.0Hz ! A` */
const PARTS = /^\s*\+?(x(?![a-z])|[\d.]+)(?:hz)?(\s.*|!.*|)$/i;

function explain(file: SynthFile, line: Line): Cause {
  const { text, margin, next } = line;
  if (isBlank(line)) {
    const removal = replace({ start: margin, end: next }, "");
    return causeAt("map", line, "it allows no blank line among the values", "Remove the blank line", [removal]);
  }
  const [, word, label = ""] = PARTS.exec(text) ?? [];
  if (word === undefined) {
    const reason = text.trimStart().startsWith("-") ? "it reads no negative number in a map" : ONLY_DIGITS;
    return causeAt("map", trimmed(line), reason);
  }
  const value = word.toLowerCase();
  const comment = labelText({ label });
  if (comment) {
    const edits = [commentAbove(file, line, comment), replace(line, value)];
    return causeAt("map", line, "it allows no text after a value in a map", MOVE_TEXT, edits);
  }
  const reason = value === "x" ? 'it knows an unmapped key only as a small "x" alone on its line' : ONLY_DIGITS;
  return causeAt("map", line, reason, `Write just "${value}"`, [replace(line, value)]);
}

const ONLY_DIGITS = "it allows only digits, a period and plain spaces on a value's line";

function shortMap(file: SynthFile, size: Span, last: Line, missing: number): Cause {
  const { title, edits } = filledWithX(file, last, missing) ?? {};
  return causeAt("map", size, "it needs an entry for every key of the map", title, edits);
}
