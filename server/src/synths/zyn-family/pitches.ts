import { isValid, labelText, readPitchLine, type ValidPitch } from "../../notation/scl/pitch-line";
import { replace, type Line } from "../../notation/text";
import { writeSclCents } from "../../notation/write";
import { plainCents } from "../plain-pitch";
import { REASONS } from "../reasons";
import { breakAfter, MOVE_TEXT } from "../respellings";
import type { Respelling } from "../synth";
import type { Reading } from "./reading";

export interface PitchReader {
  nextValue(reading: Reading): Line | undefined;
  /** Undefined where the line makes it refuse the file. */
  centsOf(text: string): number | undefined;
  /** Why it refuses or misreads this line. */
  explain(pitch: ValidPitch): string;
}

export const MAX_PITCHES = 128;
export const LEAST_CENTS = 0.000001;

export function readPitches(
  reading: Reading,
  reader: PitchReader,
  countLine: Line,
  count: number,
): number[] | undefined {
  const cents: number[] = [];
  while (cents.length < count) {
    const line = reader.nextValue(reading);
    if (!line) return reading.refuse(countLine, REASONS.fewPitches);
    cents.push(readPitch(reading, reader, line, cents.length));
  }
  return cents;
}

/** The cents that the synth takes from a line. If that is not what the line means, the cause is recorded. */
function readPitch(reading: Reading, reader: PitchReader, line: Line, index: number): number {
  const plain = plainCents(line.text);
  if (plain > LEAST_CENTS) return plain;
  const cents = reader.centsOf(line.text);
  const entry = readPitchLine(line);
  const pitch = isValid(entry) ? entry : undefined;
  if (pitch && isRight(cents, pitch)) return cents!;
  const cause = pitch
    ? reading.cause(line, reader.explain(pitch), respell(reading, reader, pitch))
    : reading.cause(line, "it expects a ratio or cents on this line");
  if (cents === undefined) reading.refusals.push(cause);
  else reading.departures.push({ ...cause, pitch: index });
  return cents ?? 0;
}

/** The `+` and the blanks of `+3 / 2` */
const NEEDLESS = /[+\s]/g;
/** A no-break space, say. */
const ODD_BLANK = /[^ \t]/g;
const SAME_CENTS = 0.001;

function isRight(cents: number | undefined, { interval }: ValidPitch): boolean {
  return cents !== undefined && Math.abs(cents - interval.cents) < SAME_CENTS;
}

/** The least change after which the synth reads the line rightly. */
function respell(reading: Reading, reader: PitchReader, pitch: ValidPitch): Respelling | undefined {
  const { line, label, text } = pitch;
  const works = (spelling: string): boolean => isRight(reader.centsOf(spelling), pitch);
  const rewrite = (title: string, content: string): Respelling => ({ title, edits: [replace(line, content)] });
  const value = [text.replace(NEEDLESS, ""), "1/1"].find(works) ?? writeSclCents(pitch.interval);
  if (!works(value) || line.text.includes("\r")) return undefined;

  const start = line.text.slice(0, pitch.start - line.start).replace(ODD_BLANK, " ") + value;
  const titleOr = (title: string): string => (value === text ? title : `Write as ${value}`);
  if (works(start + label)) return rewrite(titleOr("Use plain blanks"), start + label);
  if (works(`${start} ${label}`)) return rewrite(titleOr("Insert a blank"), `${start} ${label}`);
  const commented = `! ${labelText(pitch)}${breakAfter(reading.file, line)}${start}`;
  return rewrite(titleOr(MOVE_TEXT), commented);
}
