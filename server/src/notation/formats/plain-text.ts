/** The user's text with nothing in it that could end a line. */
export function oneLine(text: string): string {
  return text.replace(BLANKS_AND_CONTROLS, " ").trim();
}

/** One line of printable ASCII: "Ç" becomes "C", and a character with no such form "?". */
export function asciiLine(text: string, maxLength: number): string {
  const unaccented = oneLine(text.normalize("NFKD")).replace(ACCENTS, "");
  return unaccented.replace(NOT_ASCII, "?").slice(0, maxLength);
}

/** `toFixed` without "-0.000". */
export function fixed(value: number, decimals: number): string {
  const text = value.toFixed(decimals);
  return Number(text) === 0 ? text.replace("-", "") : text;
}

export function bytesOfLines(lines: string[], lineEnd: string = "\n"): Uint8Array {
  return new TextEncoder().encode(lines.join(lineEnd) + lineEnd);
}

/** "\r\n", a tab, U+0085, and the two characters past U+FFFD that XML forbids. */
const BLANKS_AND_CONTROLS = /[\s\p{Cc}\uFFFE\uFFFF]+/gu;
/** The cedilla of a decomposed "Ç". */
const ACCENTS = /\p{M}/gu;
/** "♯" */
const NOT_ASCII = /[^ -~]/gu;
