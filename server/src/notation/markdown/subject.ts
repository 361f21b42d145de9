import { changedSpan } from "./blocks";
import { hasWord, pattern, words } from "./words/patterns";

/** Whether a text is about tuning. "Scale", "interval", "ratio" and "tuning" have too many other uses to count. */
export function isAboutTuning(text: string): boolean {
  const hints = new Set<string>();
  let hasCents = false;
  for (const { 0: sign, groups } of text.matchAll(SIGNS())) {
    if (groups!.certain && !NOT_EDO.test(sign)) return true;
    if (groups!.cents) hasCents = true;
    else if (groups!.hint) hints.add(sign.toLowerCase().slice(0, STEM_LENGTH));
    if (hints.size + Number(hasCents) > 1) return true;
  }
  return hasCents && !PRICE.test(text) && !hasWord("money", text);
}

/** Whether an edit stays clear of everything that `isAboutTuning` weighs. */
export function keepsSubject(before: string, after: string): boolean {
  const { start, end } = changedSpan(before, after);
  const from = Math.max(0, start - LONGEST_SIGN);
  const touched = `${before.slice(from, end + LONGEST_SIGN)}\n${after.slice(from, end + after.length - before.length + LONGEST_SIGN)}`;
  return touched.search(SIGNS()) < 0 && !PRICE.test(touched) && !hasWord("money", touched);
}

/** In a text about the Stern–Brocot tree, 0/1 and 1/0 are its proper ends. */
export function isAboutMediants(text: string): boolean {
  return /mediant|farey|brocot/i.test(text);
}

/** `19edo`, `7\12` and `[-1 1>`. */
const NOTATION = String.raw`\b\d+[- ]?(?:edo|tet)s?\b|\bedos?\b|(?<![\w\\.:/])\d{1,3}\\[1-9]\d{0,2}(?![\w\\]|\.\w)|[[|]-?\d+(?:,? -?\d+){1,30}[>⟩]`;
const SIGNS = pattern(
  () =>
    String.raw`(?<certain>${words("tuning")}|${NOTATION})|(?<cents>¢|\bcents\b|\d ?${words("cents")})` +
    `|(?<hint>(?<!gnu )${words("music", "semitones", "octaves")})`,
  "gi",
);
/** Edo is also a city and a period. */
const NOT_EDO = /^[Ee]dos?$/;
const PRICE = /[$€£]\d+\.\d\d(?![\d$])|\d ?€/;
/** "Octave" and "octaves" are one hint. */
const STEM_LENGTH = 5;
const LONGEST_SIGN = 160;
