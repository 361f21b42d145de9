import { parser, type InlineParser } from "@lezer/markdown";
import type { Span } from "../text";

/** A stretch of text that is read in one way. */
export interface Run {
  start: number;
  /** With link targets, URLs and tags blanked out. */
  text: string;
  kind: "prose" | "code-span" | "code" | "math";
}

/** Splits a paragraph or cell that starts at `start` into prose, code spans and maths. */
export function* inlineRuns(text: string, start: number): Generator<Run> {
  let prose = "";
  let done = 0;
  for (const { kind, start: from, end: to, inner } of markupIn(text)) {
    prose += text.slice(done, from);
    done = to;
    if (kind === "hidden") {
      prose += " ".repeat(to - from);
      continue;
    }
    yield* splitMath(prose, start + from - prose.length);
    // GitHub and GitLab also write maths as $`…`$.
    const isMath = text[from - 1] === "$" && text[to] === "$";
    yield {
      kind: isMath ? "math" : "code-span",
      start: start + inner.start,
      text: hideUrls(text.slice(inner.start, inner.end)),
    };
    prose = "";
  }
  yield* splitMath(prose + text.slice(done), start + done - prose.length);
}

export function hideUrls(text: string): string {
  if (!text.includes("://") && !text.includes("www.")) return text;
  return text.replace(/\S+/g, (word) => {
    const found = /:\/\/|\bwww\./.exec(word)?.index ?? word.length;
    return word.slice(0, found).padEnd(word.length);
  });
}

/** Splits a stretch of an HTML block into prose and maths. */
export function htmlRuns(html: string, start: number): Generator<Run> {
  return splitMath(
    html.replace(HIDDEN_HTML, (tag) => (PART_OF_NUMBER.test(tag) ? tag : tag.replace(/[^\n]/g, " "))),
    start,
  );
}

/** Comments, tags, styles and programs. A script of `type="text/x-humdrum"` or `math/tex` holds content. */
const HIDDEN_HTML =
  /<!--[^]*?(?:-->|$)|<(script(?![^<>]{0,200}type=["'](?:text\/(?!javascript|babel)|application\/x-|math\/))|style)\b[^]*?(?:<\/\1>|$)|<[/a-z][^<>]*>?/gi;
const PART_OF_NUMBER = /^<\/?su[bp]>$/;

/** Up to the next character that may open or close markup. */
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
  ].concat(["BulletList", "OrderedList", "ATXHeading", "HTMLBlock", "SetextHeading"]),
});

const HIDDEN = new Set(["URL", "LinkTitle", "LinkLabel", "HTMLTag", "Comment", "ProcessingInstruction", "Autolink"]);

interface Markup extends Span {
  kind: "hidden" | "code";
  inner: Span;
}

function markupIn(text: string): Markup[] {
  const found: Markup[] = [];
  if (!/[`<]|\][([]/.test(text)) return found;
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

/** `$…$` is maths only if it hugs its content and no digit follows, which keeps "$1.50 or $2" a matter of money. */
const MATH =
  /\$\$([^$]+)\$\$|(?<![\\\w$])\$([^\s$](?:[^$\n]*[^\s$])?)\$(?!\d)|\\\\?\((.+?)\\\\?\)|\\\[(?=\s)([^]+?)\\\]|(?<![\\\w$])\$ ([^$\n]*[\\^=][^$\n]*) \$/g;

function* splitMath(prose: string, start: number): Generator<Run> {
  const text = hideUrls(prose);
  let done = 0;
  for (const match of /[$\\]/.test(text) ? text.matchAll(MATH) : []) {
    yield { kind: "prose", start: start + done, text: text.slice(done, match.index) };
    const inner = match.slice(1).find(Boolean)!;
    yield { kind: "math", start: start + match.index + match[0].indexOf(inner, 1), text: inner };
    done = match.index + match[0].length;
  }
  yield { kind: "prose", start: start + done, text: text.slice(done) };
}
