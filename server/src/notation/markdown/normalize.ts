import type { Span } from "../text";

/** From an opening `---` or `+++` to the line that closes it. */
const FRONT_MATTER = /^(---|\+\+\+) *\n[^]*?^(?:\1|\.\.\.) *$/my;
/** `> - > - `, forty deep. The parser's time grows with the square of the nesting. */
const ABSURD_NESTING = /^(?: {0,4}(?:>|[-+*][ \t]|\d{1,9}[.)][ \t])){40}/gm;
/** A hundred lines of `>` alone. The parser cannot be stopped among them, and keeps a node for each mark. */
const ABSURD_EMPTINESS = /^(?:[ \t]*>[> \t]*\n){99}[ \t]*>/gm;
const ABSURD = new RegExp(`${ABSURD_NESTING.source}|${ABSURD_EMPTINESS.source}`, "gm");
/** `|---|---| `. The parser sees no table where blanks end its second row, as they do once CRLF is made plain. */
const BLANKS_AFTER_TABLE_RULE = /\|([ \t]+)$(?<=-:?[ \t]*\|[ \t]+)/gm;
/** It takes a table with `---` directly under it for a heading. `***` is the same rule, and ends the table. */
const RULE_UNDER_ROW = /\n---+(?=[ \t]*$)(?<=\|[^\n|]{0,200}\n-+)/gm;

/** The document with plain line ends and no front matter, at the same offsets. */
export function normalize(source: string): string {
  let text = source.includes("\r") ? source.replaceAll("\r\n", " \n").replaceAll("\r", "\n") : source;
  if (text.startsWith("\uFEFF")) text = "\n" + text.slice(1);
  FRONT_MATTER.lastIndex = source.startsWith("\uFEFF") ? 1 : 0;
  if (FRONT_MATTER.test(text)) text = " ".repeat(FRONT_MATTER.lastIndex) + text.slice(FRONT_MATTER.lastIndex);
  return text;
}

/** A normalized text, with what would mislead the parser rewritten at the same offsets. */
export function withoutPitfalls(text: string): string {
  return text
    .replace(RULE_UNDER_ROW, (rule) => rule.replaceAll("-", "*"))
    .replace(BLANKS_AFTER_TABLE_RULE, "$1|")
    .replace(ABSURD, (markers) => ".".repeat(markers.length));
}

export function hasPitfallNear(text: string, { start, end }: Span): boolean {
  for (let lines = 0; lines <= MOST_PITFALL_LINES; lines++) {
    if (start > 0) start = Math.max(0, text.lastIndexOf("\n", start - 1));
    end = text.indexOf("\n", end) + 1 || text.length;
  }
  const near = text.slice(start, end);
  return withoutPitfalls(near) !== near;
}

/** `ABSURD_EMPTINESS` is the longest. */
const MOST_PITFALL_LINES = 100;
