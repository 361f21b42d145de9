import { parseDecimal, quoted, shortened } from "../../../../math/decimal";
import { intervalOver } from "../../../../model/frequencies";
import type { PitchEntry } from "../../../../notation/scl/pitch-line";
import { replace } from "../../../../notation/text";
import { writeScl } from "../../../../notation/write";
import { wordAt, type Word } from "../reading";
import type { Draft } from "./draft";
import { appendOctave, type Observation, type Rewrite } from "./rewrite";
import { isRising } from "./values";

/** The span takes in the unit. */
interface Frequency extends Word {
  digits: string;
  hertz: number;
  hasUnit: boolean;
}

/** `293.66 Hz`, or bare numbers that make sense only as hertz. */
export function frequencies(draft: Draft): Observation | undefined {
  const { rows } = draft;
  if (!readFrequency(rows.at(-1)!)) return undefined;
  const list = rows.map(readFrequency).filter((found) => found !== undefined);
  if (list.length < 2 || list.length < rows.length) return undefined;
  const saysHertz = list[0]!.hasUnit || list.at(-1)!.hasUnit;
  if (!saysHertz && !looksLikeHertz(list)) return undefined;
  const root = `${shortened(list[0]!.digits)} Hz`;
  return {
    code: "frequencies",
    at: list[0]!,
    message: `These ${saysHertz ? "are" : "look like"} frequencies, but a scale holds intervals: a synth ${howRead(rows[0]!)}. Write each as an interval above the first, and tune 1/1 to ${root} in the synth or a keyboard map.`,
    rewrites: () => overFirst(draft, list, root, saysHertz),
  };
}

function howRead({ text, form }: PitchEntry): string {
  if (form === "cents") return `reads ${quoted(text)} as cents`;
  const whole = LEADING_DIGITS.exec(text)?.[0] ?? text;
  return `reads ${quoted(text)} as the ratio ${whole}/1`;
}

function readFrequency({ line, start }: PitchEntry): Frequency | undefined {
  const [text, number, unit] = FREQUENCY.exec(line.text.trimStart()) ?? [];
  if (!text || !number) return undefined;
  const digits = number.replace(",", ".");
  if (Number(digits) === 0) return undefined;
  return { ...wordAt(line, start - line.start, text), digits, hertz: Number(digits), hasUnit: unit !== undefined };
}

/** As cents they would leap to the first pitch, creep on from there, and stop at no likely period. */
function looksLikeHertz(list: Frequency[]): boolean {
  const values = list.map(({ hertz }) => hertz);
  const [first, last] = [values[0]!, values.at(-1)!];
  if (list.length > 3 && MIDDLE_C.test(list[0]!.digits) && last > first && last < 4.01 * first) return true;
  if (list.length < 3 || first < 50 || !isRising(values)) return false;
  const areRound = values.every((value) => value % 25 === 0);
  const endsOnPeriod = USUAL_PERIODS.some((cents) => Math.abs(last - cents) < 3);
  if (areRound || endsOnPeriod) return false;
  if (values.every(isConcertPitch)) return true;
  const spansOctave = Math.abs(last / first - 2) < 0.002;
  const startsOnNote = isConcertPitch(first) || OTHER_ROOTS.includes(first);
  if (spansOctave) return startsOnNote || (list.length > 5 && list.some(({ digits }) => digits.includes(".")));
  return startsOnNote && list.length > 4 && last < 2 * first;
}

/** Within a cent of a key of 12-EDO with A at 440 Hz. */
function isConcertPitch(hertz: number): boolean {
  const semitones = 12 * Math.log2(hertz / 440);
  return Math.abs(semitones - Math.round(semitones)) < 0.01;
}

function overFirst(draft: Draft, list: Frequency[], root: string, saysHertz: boolean): Rewrite[] {
  const [first, ...others] = list as [Frequency, ...Frequency[]];
  const base = parseDecimal(first.digits);
  const edits = [
    replace({ start: draft.rows[0]!.line.start, end: first.end }, `! 1/1 is ${first.digits} Hz`),
    ...others.map((other) => replace(other, writeScl(intervalOver(parseDecimal(other.digits), base)))),
  ];
  const title = `Write the scale over ${root}`;
  const span = list.at(-1)!.hertz / first.hertz;
  const asListed = { title, edits, count: others.length, isCertain: saysHertz && Math.abs(span - 2) < 0.01 };
  if (span > 1.97) return [asListed];
  const closed = [...edits, appendOctave(draft)];
  return [
    asListed,
    { title: `${title}, and add 2/1 as the period`, edits: closed, count: list.length, isCertain: false },
  ];
}

/** `293.66 Hz`, `440`, `261,63hz`; not the 3 of `3/2`, nor `700.0 cents`. */
const FREQUENCY = /^(\d{1,6}(?:[.,]\d{0,15})?)(?:(\s*(?:hz|hertz)\b)|(?=\s|!|$)(?!\s*(?:[/¢]|c\b|cent)))/i;
/** The `261` of `261,63`. */
const LEADING_DIGITS = /^\d{1,15}/;
/** `261.63` or `261.6256` */
const MIDDLE_C = /^261\.(?:630*|626|6256|62557|625565)$/;
/** In cents: the fourth, the fifth, the octave and the twelfth. */
const USUAL_PERIODS = [499, 701, 1200, 1902];
/** In hertz: a C or an A that is rounded, or of another standard pitch. */
const OTHER_ROOTS = [256, 261, 262, 264, 415, 432, 442];
