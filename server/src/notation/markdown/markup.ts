/** The words of a stretch of Markdown, as a reader sees them. Offsets are not kept. */
export function withoutMarkup(text: string): string {
  if (!ANY_MARKUP.test(text)) return text;
  return text
    .replace(LINK_TARGET_OR_TAG, "")
    .replace(TEX_FRACTION, "$1/$2")
    .replace(ROUGHLY, "≈")
    .replaceAll("&cent;", "¢")
    .replace(TEX_TEXT, "$1")
    .replace(SPACE, " ")
    .replace(MARK, "");
}

/** The first sign of `**bold**`, `<sup>` or `\frac`. */
const ANY_MARKUP = /[*_`$<&\\\]~\u00a0\u202f]/;
/** `\frac{3}{2}` */
const TEX_FRACTION = /\\[dt]?frac\{(\d+)\}\{(\d+)\}/g;
/** `\approx`, `&asymp;`, `~` */
const ROUGHLY = /\\(?:approx|simeq|sim)\b|&asymp;|~/g;
/** `\text{ cents}` */
const TEX_TEXT = /\\(?:text|mathrm|mbox)\{([^{}]*)\}/g;
/** `&nbsp;`, `\,` or a space that does not break. Any other entity counts as one too. */
const SPACE = /&\w+;|\\[,; ]|[\u00a0\u202f]/g;
/** The `(page.md)` of `[fifth](page.md)`, and `<b>`. */
const LINK_TARGET_OR_TAG = /(?<=\])\([^()\s]*\)|<\/?[a-z][^<>]*>/gi;
/** Emphasis, code and maths, but not the operator of `2 * 3` or the bar of `base_freq`. */
const MARK = /[`$]|\\[()]|(?<! )\*+|\*+(?! )|(?<![a-z\d])_+|_+(?![a-z\d])/gi;
