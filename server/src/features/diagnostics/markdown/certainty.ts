import type { Mention } from "../../../notation/markdown/mentions";
import { sentenceOf, sidesOf, type Sides } from "./surroundings";
import { callsNextARatio, callsItARatio, NAMES_A_FAULT, namesAMeasure } from "./phrases";

/** Whether a fraction with no value was meant as an interval: the text calls it one, or lists it among them. */
export function isMeantAsRatio(mention: Mention, source: string): boolean {
  const sentence = sentenceOf(mention, source);
  if (isPartOfMore(sentence)) return false;
  // What a list is called holds for each of its entries.
  const introduction = sentence.before.replace(ENTRIES_BEFORE, (list) => (NEGATIVE.test(list) ? list : ""));
  const isCalled = callsNextARatio().test(introduction) || callsItARatio().test(sentence.after);
  return isCalled || isAmongRatios(sidesOf(mention, source));
}

/** In prose or a code span of its own, and no setting such as `RPN 3/0` or `on/off 1/0`. */
export function standsAlone(mention: Mention, source: string): boolean {
  if (mention.place !== "prose" && !mention.fillsCode) return false;
  const sentence = sentenceOf(mention, source);
  const isPairOfValues = LABEL_OF_PAIR.test(sentence.before) || ZERO_OVER_ZERO.test(mention.text);
  return !isPairOfValues && !isPartOfMore(sentence);
}

/** The author shows what is not allowed, and knows. */
export function isOnPurpose(mention: Mention, source: string): boolean {
  const { before, after } = sentenceOf(mention, source);
  return mention.column === undefined && NAMES_A_FAULT.test(`${before} ${after}`);
}

/** `-3` */
const NEGATIVE = /[-−]\d/;
/** `0/0` */
const ZERO_OVER_ZERO = /^0+\/0/;
/** `MIDI 3/0`, `MSB/LSB: 1/0` and `port0 1/0`. */
const LABEL_OF_PAIR = /(?:\b[A-Z]{2,}|\p{L}\/\p{L}+(?: \p{L}+){0,2}|\p{L}\d+):? ?\(?$/u;
/** `2 × ` or `7 + (` */
const OPERATOR_BEFORE = /(?:[×·^÷]|\d ?[+−*])\s?\(?$/;
/** ` + 2` or `%` */
const OPERATOR_AFTER = /^ ?(?:[-+−*×·^÷] ?[\d(]|[%°])/;

function isPartOfMore({ before, after }: Sides): boolean {
  return OPERATOR_BEFORE.test(before) || OPERATOR_AFTER.test(after) || namesAMeasure().test(after);
}

/** `, `, ` and `, a bar, a line break with a bullet, or only a space. */
const SEPARATOR = String.raw`(?:\s*[,;、，|]\s*(?:\p{L}{1,3} )?| \p{L}{1,3} |[ \t]*\n\s*(?:[-+*] |\d+\. )?|[ \t]+)`;
/** `5/4` or `-3/2` */
const ENTRY = String.raw`[-−]?\d{1,12}/\d{1,12}`;
/** `9/8, 5/4 and ` */
const ENTRIES_BEFORE = new RegExp(`(?<![\\d/])(?:${ENTRY}${SEPARATOR}){1,8}$`, "u");
/** `, 5/3 and 15/8` */
const ENTRIES_AFTER = new RegExp(`^(?:${SEPARATOR}${ENTRY}){1,8}`, "u");
/** Each `-3/2`, with its two terms. */
const FRACTIONS = /([-−]?\d+)\/(\d+)/g;

/** Fractions below 1 or below 0 are as likely shares of a comma or an octave, or a Farey sequence. */
function isAmongRatios({ before, after }: Sides): boolean {
  const list = `${ENTRIES_BEFORE.exec(before)?.[0] ?? ""} ${ENTRIES_AFTER.exec(after)?.[0] ?? ""}`;
  const entries = Array.from(list.matchAll(FRACTIONS), ([, p, q]) => Number(p) / Number(q));
  const rising = entries.filter((value) => value >= 1 && value < Infinity).length;
  return rising >= 2 && rising > entries.length - rising;
}
