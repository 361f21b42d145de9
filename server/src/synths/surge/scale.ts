import { isValid, readPitchLine, type ValidPitch } from "../../notation/scl/pitch-line";
import { replace, trimmed, type Line } from "../../notation/text";
import { isBlank, isComment } from "../../notation/tuning-file";
import { atoi, scanFloat, scanInt, scanLong, skipBlanks } from "../c-numbers";
import { causeAt, causeOn, largeTerm, markedBytes, misreadLabel, missing } from "../causes";
import { plainCents } from "../plain-pitch";
import { plainScale } from "../plain-scale";
import { REASONS } from "../reasons";
import { withBlankAt } from "../respellings";
import type { Cause, SynthFile } from "../synth";

/** What differs between the releases of Surge's tuning library, which other synths embed. */
export interface Release {
  /** Whether a pitch's line ends at "!". */
  cutsComments: boolean;
  termBits: 31 | 63;
  mostPitches: number;
}

export interface ReadScale {
  cents: number[];
  refusals: Cause[];
  departures: Cause[];
}

export function readScale(file: SynthFile, release: Release): ReadScale {
  const known = plainScale(file, release.mostPitches);
  if (known) return { cents: known, refusals: [], departures: [] };
  const scale: ReadScale = { cents: [], refusals: [], departures: [] };
  const { cents, refusals } = scale;
  const marked = markedBytes("scale", file);
  if (marked) refusals.push(marked);
  const lines = file.lines.filter((line) => !isComment(line));
  const countLine = lines[1];
  if (!countLine) return refuse(scale, missing("scale", file, "it finds no count"));
  const count = atoi(countLine.text);
  if (count < 1) return refuse(scale, countCause(countLine));
  if (count > release.mostPitches)
    refusals.push(causeOn("scale", countLine, `it holds at most ${release.mostPitches} pitches`));
  for (let index = 2; index < lines.length && cents.length < count; index++) {
    const line = lines[index]!;
    const plain = plainCents(line.text);
    if (!Number.isNaN(plain)) cents.push(plain);
    else if (line.text !== "") addOddPitch(scale, file, line, release);
  }
  if (cents.length < count) refusals.push(causeOn("scale", countLine, REASONS.fewPitches));
  return scale;
}

/** A line that needs no second look: `-3.5 any text`, `3/2`, `2 ! C`. */
const UNMISTAKABLE = /^[ \t]*(?:-?\d+\.\d*(?:\s|$)|\d{1,9}(?:\/\d{1,9})?(?:\s[^./]*)?$)/;
/** `386.3Eb`: a C++ stream takes the letter for an exponent, and then gives 0. */
const EXPONENT_MARK = /^e/i;

/** A line that is not plain: it may be read rightly, misread or refused. */
function addOddPitch({ cents, refusals, departures }: ReadScale, file: SynthFile, line: Line, release: Release): void {
  const read = readPitch(line.text, release);
  const isRead = read !== undefined;
  const cause = isRead && UNMISTAKABLE.test(line.text) ? undefined : explain(file, line, read, release);
  const causes = isRead ? departures : refusals;
  if (cause) causes.push({ ...cause, pitch: cents.length });
  if (isRead || !isBlank(line)) cents.push(read ?? 0);
}

function refuse(scale: ReadScale, cause: Cause): ReadScale {
  return { ...scale, refusals: [...scale.refusals, cause] };
}

function countCause(line: Line): Cause {
  return oddIndent(line) ?? causeOn("scale", line, "it needs a count of at least 1");
}

/** In cents; undefined where a term comes out as 0. */
function readPitch(line: string, { cutsComments, termBits }: Release): number | undefined {
  const comment = cutsComments ? line.indexOf("!") : -1;
  const text = comment < 0 ? line : line.slice(0, comment);
  if (text.includes(".")) {
    const scanned = scanFloat(text);
    return !scanned || EXPONENT_MARK.test(text.charAt(scanned.end)) ? 0 : scanned.value;
  }
  const scan = termBits === 63 ? scanLong : scanInt;
  const slash = text.indexOf("/");
  const above = scan(text)?.value;
  const below = slash < 0 ? 1 : scan(text, slash + 1)?.value;
  return above && below ? 1200 * Math.log2(above / below) : undefined;
}

function explain(file: SynthFile, line: Line, read: number | undefined, release: Release): Cause | undefined {
  if (isBlank(line)) return causeAt("scale", line, "it takes a line of blanks for a pitch");
  const entry = readPitchLine(line);
  if (!isValid(entry)) return causeAt("scale", entry, REASONS.notAPitch);
  if (read !== undefined && Math.abs(read - entry.interval.cents) < 1e-6) return undefined;
  return oddIndent(line) ?? explainValue(file, entry, release);
}

function oddIndent(line: Line): Cause | undefined {
  const indent = { start: line.start, end: trimmed(line).start };
  if (line.start + skipBlanks(line.text) >= indent.end) return undefined;
  const respelling = { title: "Remove the special blank", edits: [replace(indent, "")] };
  return causeOn("scale", line, REASONS.wideSpace, respelling);
}

function explainValue(file: SynthFile, entry: ValidPitch, { cutsComments, termBits }: Release): Cause {
  if (entry.form === "cents") {
    const reason = 'it takes an "E" against a number for an exponent';
    return causeAt("scale", entry, reason, withBlankAt(entry.end));
  }
  const label = cutsComments ? entry.label.split("!", 1)[0]! : entry.label;
  if (label.includes(".")) return misreadLabel(file, entry, REASONS.periodInLabel);
  if (entry.form === "whole" && label.includes("/"))
    return misreadLabel(file, entry, "it takes the slash in the text for that of a ratio");
  return largeTerm(entry, termBits === 63 ? "it cannot hold a term of 2⁶³ or more" : REASONS.termPast31Bits);
}
