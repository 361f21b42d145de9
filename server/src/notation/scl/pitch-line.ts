import { parseDecimal, parseInteger } from "../../math/decimal";
import { RatioLensError, attempt } from "../../math/errors";
import { Fraction } from "../../math/fraction";
import { Interval } from "../../math/interval";
import type { Line, Span } from "../text";
import { leadingExpression } from "./foreign";
import { readShortValue } from "./short-value";

export type PitchForm = "cents" | "ratio" | "whole";

export type PitchFault =
  | "invalid-pitch"
  | "not-positive"
  | "zero-denominator"
  | "malformed-ratio"
  | "foreign-notation"
  | "decimal-comma"
  | "too-large";

/** The span and `text` are those of the value. */
interface EntryBase extends Span {
  line: Line;
  text: string;
  /** All that follows the value on its line. */
  label: string;
}

export interface ValidPitch extends EntryBase {
  form: PitchForm;
  interval: Interval;
  fault?: undefined;
}

export interface BrokenPitch extends EntryBase {
  fault: PitchFault;
  /** For foreign notation: the interval that it names. */
  meant?: Interval;
  form?: undefined;
  interval?: undefined;
}

export type PitchEntry = ValidPitch | BrokenPitch;

/** Reads a line that is neither blank nor a comment. A value with a period is cents. */
export function readPitchLine(line: Line): PitchEntry {
  const content = line.text.trimStart();
  const start = line.end - content.length;
  const { 0: text, 1: cents, 2: p, 3: q } = VALUE.exec(content) ?? [""];
  const label = content.slice(text.length);
  const form = cents ? "cents" : q ? "ratio" : "whole";
  const isValue = text !== "" && (label === "" || !continuesValue(label, form));
  const reading = isValue ? (readShortValue(cents, p, q) ?? readValue(cents, p, q)) : undefined;
  if (reading instanceof Interval)
    return { line, start, end: start + text.length, text, label, form, interval: reading };
  const broken = reading ? { text, fault: reading } : diagnose(content);
  return { line, start, end: start + broken.text.length, label: content.slice(broken.text.length), ...broken };
}

export function isValid(entry: PitchEntry): entry is ValidPitch {
  return entry.fault === undefined;
}

/** Whether the line was evidently meant as a pitch, though it may be written wrongly. */
export function isMeantAsPitch({ fault, text }: PitchEntry): boolean {
  if (!DIGIT.test(text)) return false;
  return fault === "not-positive" ? text.includes("/") : fault !== "invalid-pitch" && fault !== "too-large";
}

/** `7` */
const DIGIT = /\d/;

/** A label without its `!` and blanks. */
export function labelText({ label }: { label: string }): string {
  return label.trim().replace(COMMENT_MARK, "");
}

/** The `! ` of `! fifth`. */
const COMMENT_MARK = /^!\s*/;
/** `701.955`, `3/2` or `2`. The groups are the cents, and the two terms. */
const VALUE = /^(?:([-+]?(?:\d+\.\d*|\.\d+))|([-+]?\d+)(?:\s*\/\s*([-+]?\d+))?)/;
/** Text against a value is ignored, unless it makes the value into something else: `\12`, `:5:6`, `e3` */
const CONTINUES_VALUE = /^(?:[/\\⁄^.]|[:*,+-][\d(]|::|[eE][-+]?\d)/;
/** The rest of `702c`, `0x1f` or `7 \ 12`. */
const CONTINUES_WHOLE = /^(?:(?:c|¢|cents?|st|oct|hz)(?![a-z])|x[\da-f]|\s+\/\s*(?:$|!)|\s*[\\⁄^:]\s*\d)/i;
/** The rest of a colour name that starts with a figure: `1o4`, `17uy1`. */
const CONTINUES_AS_COLOUR = /^[ou]+(?:\d+[ou]+)*[zr]*[yg]*-?\d+(?!\S)/;

function continuesValue(label: string, form: PitchForm): boolean {
  if (CONTINUES_VALUE.test(label)) return true;
  return form === "whole" && (CONTINUES_WHOLE.test(label) || CONTINUES_AS_COLOUR.test(label));
}

function readValue(cents: string | undefined, p: string | undefined, q: string = "1"): Interval | PitchFault {
  const result = attempt(() => {
    if (cents) return Interval.fromCents(parseDecimal(cents).value);
    const [above, below] = [parseInteger(p!), parseInteger(q)];
    if (below === 0n) return "zero-denominator";
    return above <= 0n || below < 0n ? "not-positive" : Interval.fromRatio(Fraction.of(above, below));
  });
  return result instanceof RatioLensError ? "too-large" : result;
}

/** `701,955`, `1.200,0` or `1,200.0`, perhaps with its unit. */
const NUMBER_WITH_COMMA = /^[-+−]?(?:(?:\d+|\d{1,3}(?:\.\d{3})+),\d+|\d{1,3}(?:,\d{3})+\.\d*)(?:c|¢|cents?)?$/;

/** `3/2+1.955` */
const RATIO_AND_CENTS = /^\d+\/\d+[-+]\d*\.\d+$/;

/** `[-1 1>`, `7 \ 12`, or else all up to the first blank. */
const FIRST_WORD = /^[[|][^>⟩]*[>⟩]|^[-+]?\d+\s*[/\\⁄^:]\s*\S*|^\S*/;
/** `3//2`, `3/2.0`, `3/` */
const RATIO_OF_FIGURES = /^[-+]?\d+\s*\/[-+\d\s./]*$/;
/** `−3/2`, with a typographic minus. */
const NEGATIVE_RATIO = /^−\d+(?:\/\d+)?$/;
/** `3/x`, `/2` */
const RATIO_OF_ANYTHING = /^\d*\/\S*$/;

function diagnose(content: string): Pick<BrokenPitch, "text" | "fault" | "meant"> {
  const phrase = content.split("!", 1)[0]!.trimEnd() || content.trimEnd();
  const word = FIRST_WORD.exec(phrase)![0].trimEnd();
  if (NUMBER_WITH_COMMA.test(word)) return { text: word, fault: "decimal-comma" };
  if (RATIO_OF_FIGURES.test(word) && !RATIO_AND_CENTS.test(word)) return { text: word, fault: "malformed-ratio" };
  const foreign = leadingExpression(phrase) ?? leadingExpression(word);
  if (foreign && foreign.text.length >= word.length) return { ...foreign, fault: "foreign-notation" };
  if (NEGATIVE_RATIO.test(word)) return { text: word, fault: "not-positive" };
  if (RATIO_OF_ANYTHING.test(word)) return { text: word, fault: "malformed-ratio" };
  return { text: phrase, fault: "invalid-pitch" };
}
