import type { Span } from "../../../notation/text";

/** The text on either side of a value, as a reader sees it: without emphasis, code marks or entities. */
export interface Sides {
  before: string;
  after: string;
}

export function sidesOf({ start, end }: Span, source: string): Sides {
  return {
    before: plain(source.slice(Math.max(0, start - REACH), start)),
    after: plain(source.slice(end, end + REACH)),
  };
}

/** The same, as far as the value's sentence, list item or row goes. */
export function sentenceOf(span: Span, source: string): Sides {
  const { before, after } = sidesOf(span, source);
  return { before: before.split(SENTENCE_END).at(-1)!, after: after.split(SENTENCE_END, 1)[0]! };
}

export function plain(text: string): string {
  return text.replace(SPACE, " ").replace(MARKUP, "").replace(CARRIAGE_RETURN, "\n");
}

/** In characters, on each side. */
const REACH = 160;
/** `\r\n` or `\r` */
const CARRIAGE_RETURN = /\r\n?/g;
/** `&nbsp;`, a thin space, or the `\,` of LaTeX. */
const SPACE = /&(?:nbsp|thinsp|ensp|#160|#8239);|[\u00a0\u2009\u202f]|\\[,; ]/g;
/** `**`, `_` or `<em>`. A star with a space on both sides is a product or a bullet. */
const MARKUP = /[`_$]|(?<![\s*])\*+|\*+(?![\s*])|<\/?(?:b|i|em|strong|code)>/g;
/** `. `, or a line break before a blank line, heading, list item or row. */
const SENTENCE_END = /[.!?]\s|。|\n(?=\s*(?:[\n|#]|[-+*] |\d+\. |<tr))|(?<=\|\s*)\n/;
