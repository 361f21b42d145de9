import type { Line } from "../../notation/text";
import { skipBlanks } from "../c-numbers";
import type { SynthFile } from "../synth";

/** Every line but the comments, which may be indented. What follows the last line end is a line too, though empty. */
export function valueLines({ lines }: SynthFile): Line[] {
  const values = lines.filter(({ text }) => text[skipBlanks(text)] !== "!");
  const last = lines.at(-1);
  if (last && last.next > last.end) {
    values.push({ text: "", margin: last.next, start: last.next, end: last.next, next: last.next });
  }
  return values;
}

export function firstWord({ text }: Line): string {
  const start = skipBlanks(text);
  let end = start;
  while (end < text.length && text[end] !== " " && text[end] !== "\t") end++;
  return text.slice(start, end);
}
