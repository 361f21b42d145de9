import { isValid, readPitchLine } from "../../notation/scl/pitch-line";
import { caret, replace } from "../../notation/text";
import { isBlank, isComment } from "../../notation/tuning-file";
import { causeAt, causeOn, largeTerm, missing } from "../causes";
import { plainCents } from "../plain-pitch";
import { plainScale } from "../plain-scale";
import { REASONS } from "../reasons";
import { withDescription, withoutBlanks } from "../respellings";
import type { Cause, SynthFile } from "../synth";
import { decimalNumber, refusedBytes, unreadable, wholeNumber, wordsOf, type Word } from "./words";

export function readScale(file: SynthFile): { cents: number[]; refusals: Cause[]; departures: Cause[] } {
  const departures: Cause[] = [];
  const refusals = refusedBytes("scale", file);
  const known = plainScale(file);
  if (known) return { cents: known, refusals, departures };
  const words = wordsOf(file);
  const description = file.lines.find((line) => !isComment(line));
  const isUntitled = description !== undefined && isBlank(description) && lacksDescription(words);
  if (isUntitled) {
    const reason = "it skips an empty description, and takes the count for it";
    refusals.push(causeAt("scale", description, reason, withDescription(description)));
  }
  const countAt = isUntitled ? 0 : 1;
  const countWord = words[countAt];
  if (!countWord)
    return { cents: [], departures, refusals: [...refusals, missing("scale", file, "it finds no count")] };
  const count = wholeNumber(countWord.text, 0, MOST_PITCHES);
  if (count === undefined) refusals.push(unreadable("scale", countWord, `a count of up to ${MOST_PITCHES}`));
  const end = countAt + 1 + (count ?? (parseInt(countWord.text) || 0));
  const cents = words.slice(countAt + 1, end).map((word, pitch) => {
    const plain = word.text.includes("!") ? NaN : plainCents(word.text);
    if (!Number.isNaN(plain)) return plain;
    const read = readPitch(word.text);
    const cause = spacedSlash(word) ?? (read === undefined ? explain(word) : undefined);
    const causes = read === undefined ? refusals : departures;
    if (cause) causes.push({ ...cause, pitch });
    return read ?? 0;
  });
  if (words.length < end) refusals.push(causeAt("scale", countWord, REASONS.fewPitches));
  if (words.length > end && count !== undefined) refusals.push(trailingText(words.slice(end)));
  return { cents, refusals, departures };
}

const MOST_PITCHES = 2 ** 16 - 1;
const LARGEST_TERM = 2 ** 32 - 1;

function lacksDescription([first]: Word[]): boolean {
  return first === undefined || !Number.isNaN(parseInt(first.text));
}

function readPitch(text: string): number | undefined {
  if (text.includes(".")) return decimalNumber(text);
  const slash = text.indexOf("/");
  const above = wholeNumber(slash < 0 ? text : text.slice(0, slash), 1, LARGEST_TERM);
  const below = slash < 0 ? 1 : wholeNumber(text.slice(slash + 1), 1, LARGEST_TERM);
  return above && below && 1200 * Math.log2(above / below);
}

function explain(word: Word): Cause {
  const entry = readPitchLine(word.line);
  if (!isValid(entry)) return causeAt("scale", entry, REASONS.notAPitch);
  if (readPitch(entry.text) === undefined) return largeTerm(entry, "it cannot hold a term of 2³² or more");
  return unreadable("scale", word, "a pitch");
}

/** `3 / 2`, `3/ 2` */
const SPACED_RATIO = /^\s*\+?\d+(?:\s+\/\s*|\/\s+)\d/;

function spacedSlash({ line, end }: Word): Cause | undefined {
  if (end === line.end || !SPACED_RATIO.test(line.text)) return undefined;
  const entry = readPitchLine(line);
  const joined = replace(entry, withoutBlanks(entry.text));
  return causeAt("scale", entry, "it ends a ratio at the first blank", { title: "Remove the blanks", edits: [joined] });
}

function trailingText(words: Word[]): Cause {
  const edits = words.map(({ line }) => replace(caret(line.start), "! "));
  const reason = "it takes any text after the last pitch for more pitches";
  return causeOn("scale", words[0]!.line, reason, { title: "Make it a comment", edits });
}
