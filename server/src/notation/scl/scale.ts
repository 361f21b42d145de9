import type { Interval } from "../../math/interval";
import { LIMITS, tooMany } from "../limits";
import type { Line } from "../text";
import { isBlank, isComment, isFiller, isIndentedComment, readTuningFile, type TuningFile } from "../tuning-file";
import { readDirectives, type Directive } from "./directives";
import { readHeader, type Header } from "./header";
import { isValid, readPitchLine, type PitchEntry, type ValidPitch } from "./pitch-line";

export interface ScaleFile extends TuningFile, Omit<Header, "bodyStart"> {
  /** The lines that a synth takes as pitches, broken ones included. 1/1 is implied; the last is the period. */
  entries: PitchEntry[];
  /** Pitches past the count, which a synth ignores. */
  surplus: ValidPitch[];
  /** The first line of other text after the pitches. */
  trailingText?: Line;
  directives: Directive[];
}

/** Reads `.scl` or `.ascl` text. It never throws: what is wrong is recorded in the result. */
export function readScale(source: string): ScaleFile {
  return readScaleLines(readTuningFile(source));
}

export function readScaleLines(file: TuningFile): ScaleFile {
  const scale = emptyScale(file);
  if (file.refusal) return scale;
  const lines = file.lines.filter((line) => !isComment(line));
  const { description, count, extraText, bodyStart } = readHeader(lines);
  const fillers = lines.filter(isFiller);
  const body = lines.slice(bodyStart);
  const values = fillers.length > 0 ? body.filter((line) => !isFiller(line)) : body;
  const expected = Math.min(count?.value ?? Infinity, values.length);
  if (expected > LIMITS.pitches) return { ...scale, refusal: tooMany(LIMITS.pitches, "pitches") };

  scale.description = description;
  scale.count = count;
  scale.extraText = extraText;
  scale.entries = values.slice(0, expected).map(readPitchLine);
  for (const line of values.slice(expected, LIMITS.pitches + 1)) {
    const entry = readPitchLine(line);
    // A closing remark may start with a number: "1987 edition".
    if (!isValid(entry) || (entry.form === "whole" && !NO_WORDS.test(entry.label))) {
      scale.trailingText = line;
      break;
    }
    scale.surplus.push(entry);
  }
  const lastRead = (scale.entries.at(-1)?.line ?? count?.line)?.start ?? 0;
  const strays = fillers.filter((line) => line !== description && line.start < lastRead);
  scale.strayBlanks = strays.filter(isBlank);
  scale.indentedComments = strays.filter(isIndentedComment);
  scale.directives = readDirectives(file.lines);
  return scale;
}

/** A label that is empty or a comment: ` ! octave` */
const NO_WORDS = /^\s*(?:!|$)/;

/** Whether every pitch can be read and the header agrees. */
export function isWhole({ entries, count, description, extraText }: ScaleFile): boolean {
  const hasHeader = description !== undefined && extraText.length === 0 && count?.value === entries.length;
  return hasHeader && entries.every(isValid);
}

/** The intervals of a scale that is whole. */
export function wholeScale(scale: ScaleFile): Interval[] | undefined {
  return isWhole(scale) ? scale.entries.map(({ interval }) => interval!) : undefined;
}

export function descriptionOf(scale: ScaleFile): string {
  return scale.description?.text.trim() ?? "";
}

/** Every field is named, since an object that is spread and then added to is slow to make and to read. */
function emptyScale({ source, start, end, lineEnd, lines, refusal }: TuningFile): ScaleFile {
  return {
    source,
    start,
    end,
    lineEnd,
    lines,
    refusal,
    strayBlanks: [],
    indentedComments: [],
    description: undefined,
    count: undefined,
    extraText: [],
    entries: [],
    surplus: [],
    directives: [],
  };
}
