import { replace, type Edit, type Line } from "../../../notation/text";
import type { TuningFile } from "../../../notation/tuning-file";
import { wordAt, type Word } from "./reading";

/** The `//` of `// fifth`, or a mark of another language, if the line starts with one. */
export function foreignMark(line: Line): string | undefined {
  return FOREIGN_MARK.exec(line.text)?.[1];
}

/** Puts "!" in the first column, in place of any other mark. */
export function makeComment(line: Line): Edit {
  const marked = FOREIGN_MARK.exec(line.text)?.[0];
  return replace(wordAt(line, 0, marked ?? ""), marked ? "!" : "! ");
}

/** The values that start a line, parted by blanks, commas or semicolons. What follows them is a label. */
export function leadingValues(line: Line, isValue: (text: string) => boolean, word: RegExp = WORD): Word[] {
  const values: Word[] = [];
  for (const match of line.text.split("!", 1)[0]!.matchAll(word)) {
    if (!isValue(match[0])) break;
    values.push(wordAt(line, match.index, match[0]));
  }
  return values;
}

/** Gives each value a line, indented as the first. The label stays with the last. */
export function splitLine({ source, lineEnd }: TuningFile, line: Line, values: Word[]): Edit {
  const [first, last] = [values[0]!, values.at(-1)!];
  const lineBreak = lineEnd + source.slice(line.margin, first.start);
  const lastSeparator = LAST_SEPARATOR.exec(source.slice(last.end, line.end))?.[0] ?? "";
  const text = values.map((value) => value.text).join(lineBreak);
  return { start: first.start, end: last.end + lastSeparator.length, text };
}

/** `//`, `#`, `;` or `%` at the start of a line. */
const FOREIGN_MARK = /^\s*(\/\/+|#+|;+|%+)/;
/** Each of the three in `9/8, 5/4; 3/2`. */
const WORD = /[^\s,;]+/g;
/** The comma that ends `9/8, 5/4,`. */
const LAST_SEPARATOR = /^[,;](?=\s*(?:!|$))/;
