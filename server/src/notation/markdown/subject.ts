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
  const to = end + LONGEST_SIGN;
  const growth = after.length - before.length;
  const touched = `${before.slice(from, to)}\n${after.slice(from, to + growth)}`;
  return touched.search(SIGNS()) < 0 && !PRICE.test(touched) && !hasWord("money", touched);
}

/** In a text about the Stern–Brocot tree, 0/1 and 1/0 are its proper ends. */
export function isAboutMediants(text: string): boolean {
  return MEDIANTS.test(text);
}

/** `Farey sequence`, `Stern–Brocot tree` */
const MEDIANTS = /mediant|farey|brocot/i;
const NOTATION = [
  String.raw`\b\d+[- ]?(?:edo|tet)s?\b|\bedos?\b`, // 19edo, 12-TET, EDOs
  String.raw`(?<![\w\\.:/])\d{1,3}\\[1-9]\d{0,2}(?![\w\\]|\.\w)`, // 7\12, but no part of a path
  String.raw`[[|]-?\d+(?:,? -?\d+){1,30}[>⟩]`, // [-1 1>
].join("|");
/** `meantone` is certain, `702¢` is cents, and `octave` is a hint. */
const SIGNS = pattern(
  () =>
    String.raw`(?<certain>${words("tuning")}|${NOTATION})|(?<cents>¢|\bcents\b|\d ?${words("cents")})` +
    `|(?<hint>(?<!gnu )${words("music", "semitones", "octaves")})`,
  "gi",
);
/** Edo is also a city and a period. */
const NOT_EDO = /^[Ee]dos?$/;
/** `$1.50`, `2 €` */
const PRICE = /[$€£]\d+\.\d\d(?![\d$])|\d ?€/;
/** "Octave" and "octaves" are one hint. */
const STEM_LENGTH = 5;
const LONGEST_SIGN = 160;
