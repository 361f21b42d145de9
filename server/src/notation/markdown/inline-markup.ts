import { parser, type InlineParser } from "@lezer/markdown";
import type { Span } from "../text";

interface Markup extends Span {
  kind: "hidden" | "code";
  /** Between the marks of a code span. */
  inner: Span;
}

/** The code spans of a paragraph or cell, and the markup whose text a reader does not see. */
export function markupIn(text: string): Markup[] {
  const found: Markup[] = [];
  if (!MAY_HAVE_MARKUP.test(text)) return found;
  INLINE_PARSER.parse(text).iterate({
    enter({ name, from, to, node }) {
      if (name !== "InlineCode" && !HIDDEN.has(name)) return true;
      if (PART_OF_NUMBER.test(text.slice(from, to))) return false;
      const inner = { start: node.firstChild?.to ?? from, end: node.lastChild?.from ?? to };
      found.push({ kind: name === "InlineCode" ? "code" : "hidden", start: from, end: to, inner });
      return false;
    },
  });
  return found;
}

/** `<sup>`, `</sub>` */
export const PART_OF_NUMBER = /^<\/?su[bp]>$/;

/** A backtick, `<b>`, `[text](page.md)` or `[text][label]` */
const MAY_HAVE_MARKUP = /[`<]|\][([]/;
/** The `a fifth ` of `a fifth [3/2]`: up to the next character that may open or close markup. */
const PLAIN_TEXT = /[^\\&`<[\]!]+/y;
/** Without it, every inline parser is tried on every letter. */
const SKIP_PLAIN_TEXT: InlineParser = {
  name: "SkipPlainText",
  before: "Escape",
  parse({ text, offset }, _, position) {
    PLAIN_TEXT.lastIndex = position - offset;
    return PLAIN_TEXT.test(text) ? offset + PLAIN_TEXT.lastIndex : -1;
  },
};

// Without emphasis, which would take the stars out of 3*5*7, and without blocks, which are already known.
const INLINE_PARSER = parser.configure({
  parseInline: [SKIP_PLAIN_TEXT],
  remove: [
    "Emphasis",
    "HardBreak",
    "LinkReference",
    "IndentedCode",
    "FencedCode",
    "Blockquote",
    "HorizontalRule",
    "BulletList",
    "OrderedList",
    "ATXHeading",
    "HTMLBlock",
    "SetextHeading",
  ],
});

const HIDDEN = new Set(["URL", "LinkTitle", "LinkLabel", "HTMLTag", "Comment", "ProcessingInstruction", "Autolink"]);
