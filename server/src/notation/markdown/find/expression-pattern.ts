import { LETTER, pattern, words } from "../words/patterns";

/** The first text from an offset on that is shaped like an expression. Its group `unit` is the unit that ends it. */
export function nextExpression(text: string, from: number): RegExpExecArray | null {
  const search = EXPRESSION();
  search.lastIndex = from;
  return search.exec(text);
}

/** `702`, `1.5`, `.5e1` */
const NUMBER = String.raw`(?:\d+(?:\.\d+)?|\.\d+)(?:[eE][-+]?\d+)?`;
/** `(2^(7/12))`, up to four deep. */
const BRACKET = bracket(4);
/** `3`, `(3/2)` */
const ATOM = `(?:${NUMBER}|${BRACKET})`;
/** The operator of `3/2`, `7\12`, `4::8` or `3^-5`. */
const TIGHT_OPERATOR = String.raw`[/⁄*×·÷\\]|::?|\^[-−]?`;
/** With blanks, a slash or a colon may also part the items of a list, so it joins little but whole numbers. */
const LOOSE_OPERATOR = [
  String.raw` {1,2}[*×·÷^] {1,2}| [×÷]|[×÷] | x `, // 3 * 5, 3 ×5, 3 x 5
  String.raw`(?<![.:/]\d{1,9}) : (?!\d+[./]\d)`, // 3 : 2
  String.raw`(?<!\.\d{1,12}|:\d{1,9}) / (?!\d+\.\d)`, // 3 / 2
  String.raw`(?<=\d\.0) / `, // 3.0 / 2.0
  String.raw`(?<=\.\d{1,12}) : (?=1(?![\d./]))`, // 1.5 : 1
].join("|");
/** The end of `9\13<3>`, `9\13edt` or `5\9ed3/2`. */
const EQUAVE = String.raw`(?:<${NUMBER}(?:/\d+)?>|ed(?:[otf]|\d+(?:/\d+)?))`;
/** The sign of `-13.7`. A dash after a word, a number or a bracket joins or separates; it is no sign. */
const SIGN = String.raw`(?<!${LETTER}|[\d)\]¢⟩>.%-])[-+−]`;
/** `[-1 1>`, `|-4, 4, -1⟩` */
const MONZO = String.raw`[\[|] ?[-−]?\d+(?:,? +[-−]?\d+|,[-−]?\d+){0,60} ?[>⟩]`;

/** `[-1 1>`, `3/2 * 5/4`, `-13.7 cents` */
const EXPRESSION = pattern(() => {
  const unit = [
    String.raw`(?:c|st|oct)(?!${LETTER}|\d)`, // 702c
    ` {0,2}(?:¢|${words("cents", "hertz", "semitones", "octaves")})`, // 702 cents
    String.raw`-cents?\b`, // a 702-cent fifth
    String.raw` c(?=[,.;)]|\s*$)`, // it is 702 c.
  ].join("|");
  const operation = `(?:${TIGHT_OPERATOR}|${LOOSE_OPERATOR})${ATOM}`;
  return `${MONZO}|(?:${SIGN})?${ATOM}(?:${operation}){0,200}${EQUAVE}?(?<unit>${unit})?`;
}, "gi");

function bracket(depth: number): string {
  const orInner = depth > 1 ? `|${bracket(depth - 1)}` : "";
  return String.raw`\((?:[-−+\d./⁄^*×·÷: ]${orInner}){1,80}\)`;
}
