/** The words of a stretch of Markdown, as a reader sees them. Offsets are not kept. */
export function withoutMarkup(text: string): string {
  if (!/[*_`$<&\\\]~\u00a0\u202f]/.test(text)) return text;
  return text
    .replace(LINK_TARGET_OR_TAG, "")
    .replace(/\\[dt]?frac\{(\d+)\}\{(\d+)\}/g, "$1/$2")
    .replace(/\\(?:approx|simeq|sim)\b|&asymp;|~/g, "≈")
    .replace(/&cent;/g, "¢")
    .replace(/\\(?:text|mathrm|mbox)\{([^{}]*)\}/g, "$1")
    .replace(/&\w+;|\\[,; ]|[\u00a0\u202f]/g, " ")
    .replace(MARK, "");
}

const LINK_TARGET_OR_TAG = /(?<=\])\([^()\s]*\)|<\/?[a-z][^<>]*>/gi;
/** Emphasis, code and maths, but not the operator of `2 * 3` or the bar of `base_freq`. */
const MARK = /[`$]|\\[()]|(?<! )\*+|\*+(?! )|(?<![a-z\d])_+|_+(?![a-z\d])/gi;
