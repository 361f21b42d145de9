import { linesOf } from "../../text";
import { excerpt, unreadable } from "./table";

export interface TextLine {
  /** From 1. */
  number: number;
  text: string;
}

/** The lines that hold anything, trimmed. */
export function filledLines(source: string): TextLine[] {
  const lines: TextLine[] = [];
  let number = 0;
  for (const line of linesOf(source)) {
    number++;
    const text = line.text.replace(INVISIBLE, "").replaceAll("−", "-").trim();
    if (text) lines.push({ number, text });
  }
  return lines;
}

export function badLine({ number, text }: TextLine, cause: string): Error {
  return unreadable(`Line ${number}, "${excerpt(text, 40)}", ${cause}.`);
}

export function withoutBlanks(text: string): string {
  return text.replace(BLANK, "");
}

/** A decimal, with a period or a comma, and the power of ten of its last digit: -2 for `8.25`. */
export function readDecimal(text: string): { value: number; lastPlace: number } | undefined {
  const spelt = text.replace(",", ".");
  const match = DECIMAL.exec(spelt);
  const value = Number(spelt);
  if (!match || !DIGIT.test(spelt) || !Number.isFinite(value)) return undefined;
  return { value, lastPlace: Number(match[2] ?? 0) - (match[1]?.length ?? 0) };
}

/** `7` */
const DIGIT = /\d/;
/** `-701.955` or `1.2e3` */
const DECIMAL = /^[-+]?\d*(?:\.(\d*))?(?:e([-+]?\d+))?$/i;
/** DOS's end mark, a zero-width space, a stray BOM. */
const INVISIBLE = new RegExp(`[${String.fromCharCode(0x1a)}\u200b\ufeff]`, "g");

/** The space in `note 60`. */
const BLANK = /\s/g;
