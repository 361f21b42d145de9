import { HEADER_FIELDS, type HeaderField } from "../../notation/keymap";
import { labelText } from "../../notation/scl/pitch-line";
import { replace, trimmed, type Line, type Span } from "../../notation/text";
import { isBlank, isComment, isIndentedComment } from "../../notation/tuning-file";
import { atof, atoi } from "../c-numbers";
import { causeAt, causeOn, markedBytes, missing } from "../causes";
import { REASONS } from "../reasons";
import { commentAbove, filledWithX, MOVE_TEXT, withoutLine } from "../respellings";
import type { Cause, SynthFile } from "../synth";

interface Value extends Span {
  value: number;
}

export type SurgeMap = Record<HeaderField, Value> & { degrees: (number | null)[] };

/** With refusals, the map is as it would be read once they are mended. */
export function readMap(file: SynthFile): { map?: SurgeMap; refusals: Cause[] } {
  const marked = markedBytes("map", file);
  const refusals = marked ? [marked] : [];
  const lines = valueLines(file, refusals);
  if (lines.length < HEADER_FIELDS.length)
    return { refusals: [...refusals, missing("map", file, REASONS.shortHeader)] };

  const fields = HEADER_FIELDS.map((field, index) => [field, readField(field, lines[index]!)]);
  const header = Object.fromEntries(fields) as Record<HeaderField, Value>;
  const entries = lines.slice(HEADER_FIELDS.length);
  const degrees = entries.map(({ text }) => (UNMAPPED.test(text) ? null : atoi(text.trim())));
  const hasOverflowed = header.size.value < 0 && ACCEPTED.test(lines[0]!.text);
  if (hasOverflowed) refusals.push(causeAt("map", header.size, "it cannot hold so large a size"));
  if (degrees.length < header.size.value) {
    const respelling = filledWithX(file, lines.at(-1)!, header.size.value - degrees.length);
    refusals.push(causeAt("map", header.size, REASONS.shortMap, respelling));
  }
  return { map: { ...header, degrees }, refusals };
}

/** The header and as many entries as its size asks for. Each line that Surge does not accept adds a refusal. */
function valueLines(file: SynthFile, refusals: Cause[]): Line[] {
  const lines: Line[] = [];
  let size = 0;
  for (const line of file.lines) {
    if (lines.length >= HEADER_FIELDS.length + size) break;
    if (isComment(line)) continue;
    const isAccepted = ACCEPTED.test(line.text);
    if (!isAccepted) refusals.push(explain(file, line));
    // A line of plain spaces passes for the value 0.
    const isValue = isBlank(line) ? isAccepted : !isIndentedComment(line);
    if (!isValue) continue;
    if (lines.length === 0) size = Math.max(0, atoi(line.text.trim()));
    lines.push(line);
  }
  return lines;
}

function readField(field: HeaderField, line: Line): Value {
  const text = line.text.trim();
  return { ...trimmed(line), value: field === "frequency" ? atof(text) : atoi(text) };
}

/** `x`, ` 440.0 ` */
const ACCEPTED = /^(?:x|[ \d.]+)$/;
/** ` X ! black key` */
const UNMAPPED = /^\s*x/i;
/** The value without its sign or unit, and the text after it: `+440.0Hz ! A` */
const PARTS = /^\s*\+?(x(?![a-z])|[\d.]+)(?:hz)?(\s.*|!.*|)$/i;

function explain(file: SynthFile, line: Line): Cause {
  const { text } = line;
  if (isBlank(line)) return causeAt("map", line, "it allows no blank line among the values", withoutLine(line));
  const [, word, label = ""] = PARTS.exec(text) ?? [];
  if (word === undefined) {
    const reason = text.trimStart().startsWith("-") ? "it reads no negative number in a map" : ONLY_DIGITS;
    return causeOn("map", line, reason);
  }
  const value = word.toLowerCase();
  const comment = labelText({ label });
  if (comment) {
    const edits = [commentAbove(file, line, comment), replace(line, value)];
    return causeAt("map", line, "it allows no text after a value in a map", { title: MOVE_TEXT, edits });
  }
  const reason = value === "x" ? 'it knows an unmapped key only as a small "x" alone on its line' : ONLY_DIGITS;
  return causeAt("map", line, reason, { title: `Write just "${value}"`, edits: [replace(line, value)] });
}

const ONLY_DIGITS = "it allows only digits, a period and plain spaces on a value's line";
