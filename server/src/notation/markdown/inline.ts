import { markupIn, PART_OF_NUMBER } from "./inline-markup";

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
  return text.replace(WORD, (word) => {
    const found = START_OF_ADDRESS.exec(word)?.index ?? word.length;
    return word.slice(0, found).padEnd(word.length);
  });
}

/** `https://example.org/3/2`: all between two blanks. */
const WORD = /\S+/g;
/** `://`, `www.` */
const START_OF_ADDRESS = /:\/\/|\bwww\./;

/** Splits a stretch of an HTML block into prose and maths. */
export function htmlRuns(html: string, start: number): Generator<Run> {
  const blanked = (tag: string): string => (PART_OF_NUMBER.test(tag) ? tag : tag.replace(WITHIN_LINES, " "));
  return splitMath(html.replace(HIDDEN_HTML, blanked), start);
}

/** Every character but a line end. */
const WITHIN_LINES = /[^\n]/g;
/** A script of `type="text/x-humdrum"` or `type="math/tex"` holds content, and no program. */
const CONTENT_TYPE = String.raw`[^<>]{0,200}type=["'](?:text\/(?!javascript|babel)|application\/x-|math\/)`;
/** What a reader does not see. */
const HIDDEN_HTML = new RegExp(
  [
    String.raw`<!--[^]*?(?:-->|$)`, // <!-- a comment -->
    String.raw`<(script(?!${CONTENT_TYPE})|style)\b[^]*?(?:<\/\1>|$)`, // <style>…</style>
    String.raw`<[/a-z][^<>]*>?`, // <td width="1.5">
  ].join("|"),
  "gi",
);

/** `$…$` is maths only if it hugs its content and no digit follows, which keeps "$1.50 or $2" a matter of money. */
const MATH = new RegExp(
  [
    String.raw`\$\$([^$]+)\$\$`, // $$3/2$$
    String.raw`(?<![\\\w$])\$([^\s$](?:[^$\n]*[^\s$])?)\$(?!\d)`, // $3/2$
    String.raw`\\\\?\((.+?)\\\\?\)`, // \(3/2\)
    String.raw`\\\[(?=\s)([^]+?)\\\]`, // \[ 3/2 \]
    String.raw`(?<![\\\w$])\$ ([^$\n]*[\\^=][^$\n]*) \$`, // $ 2^3 $, loose but plainly a formula
  ].join("|"),
  "g",
);

/** The first sign of `$x$` or `\(x\)`. */
const MAY_OPEN_MATH = /[$\\]/;

function* splitMath(prose: string, start: number): Generator<Run> {
  const text = hideUrls(prose);
  let done = 0;
  for (const match of MAY_OPEN_MATH.test(text) ? text.matchAll(MATH) : []) {
    yield { kind: "prose", start: start + done, text: text.slice(done, match.index) };
    const inner = match.slice(1).find(Boolean)!;
    yield { kind: "math", start: start + match.index + match[0].indexOf(inner, 1), text: inner };
    done = match.index + match[0].length;
  }
  yield { kind: "prose", start: start + done, text: text.slice(done) };
}
