const FRONT_MATTER = /^(---|\+\+\+) *\n[^]*?^(?:\1|\.\.\.) *$/my;
/** The parser's time grows with the square of the nesting, which no real document has this much of. */
const ABSURD_NESTING = /^(?: {0,4}(?:>|[-+*][ \t]|\d{1,9}[.)][ \t])){40}/gm;
/** It also cannot be stopped among empty lines of a quotation, and keeps a node for each of their marks. */
const ABSURD_EMPTINESS = /^(?:[ \t]*>[> \t]*\n){99}[ \t]*>/gm;
const ABSURD = new RegExp(`${ABSURD_NESTING.source}|${ABSURD_EMPTINESS.source}`, "gm");
/** The parser sees no table where blanks end its second row, as they do once CRLF is made plain. */
const BLANKS_AFTER_TABLE_RULE = /\|([ \t]+)$(?<=-:?[ \t]*\|[ \t]+)/gm;
/** It takes a table with `---` directly under it for a heading. `***` is the same rule, and ends the table. */
const RULE_UNDER_ROW = /\n---+(?=[ \t]*$)(?<=\|[^\n|]{0,200}\n-+)/gm;

/** The document with plain line ends and no front matter, at the same offsets. */
export function normalize(source: string): string {
  let text = source.includes("\r") ? source.replaceAll("\r\n", " \n").replaceAll("\r", "\n") : source;
  if (text.startsWith("\uFEFF")) text = "\n" + text.slice(1);
  FRONT_MATTER.lastIndex = source.startsWith("\uFEFF") ? 1 : 0;
  if (FRONT_MATTER.test(text)) text = " ".repeat(FRONT_MATTER.lastIndex) + text.slice(FRONT_MATTER.lastIndex);
  text = text.replace(RULE_UNDER_ROW, (rule) => rule.replaceAll("-", "*"));
  return text.replace(BLANKS_AFTER_TABLE_RULE, "$1|").replace(ABSURD, (markers) => ".".repeat(markers.length));
}
