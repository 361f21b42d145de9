import { formatDecimal, parseDecimal } from "../../../../math/decimal";
import { Fraction } from "../../../../math/fraction";
import type { PitchEntry } from "../../../../notation/scl/pitch-line";
import { replace } from "../../../../notation/text";
import type { Draft } from "./draft";
import { appendOctave, type Observation, type Rewrite } from "./rewrite";
import { isRising } from "./values";

/** Twelve small numbers that go up and down, as a tuner's table gives a temperament. */
export function offsets(draft: Draft): Observation | undefined {
  const { rows } = draft;
  if (rows.length !== 12 || !rows.every(({ text }) => OFFSET.test(text))) return undefined;
  const values = rows.map((row) => Number(digitsOf(row)));
  if (values.some((value) => Math.abs(value) > LARGEST_OFFSET)) return undefined;
  // Without a zero or a minus they may be harmonics or factors.
  const couldBeOther = rows.every(({ form }) => form === "whole") || values.every((value) => value >= 1 && value <= 4);
  if (couldBeOther || (values[0]! >= 0 && isRising(values))) return undefined;
  const [startsAtZero, endsAtZero] = [values[0] === 0, values[11] === 0];
  return {
    code: "edo-offsets",
    at: rows[0]!,
    message:
      "These look like offsets from 12-EDO, but a synth measures each from 1/1, so the keys hardly rise, if it loads the file at all. Add each to its semitone: 100, 200 and so on.",
    rewrites: () => [fromUnison(draft, startsAtZero && !endsAtZero), ...(endsAtZero ? [fromSemitone(draft)] : [])],
  };
}

/** The offsets are those of C to B. */
function fromUnison(draft: Draft, isCertain: boolean): Rewrite {
  const [root, ...others] = draft.rows as [PitchEntry, ...PitchEntry[]];
  const pitches = others.map((row, index) => replace(row, centsAt(index + 1, row, digitsOf(root))));
  const edits = [replace({ start: root.line.start, end: root.start }, "! "), ...pitches, appendOctave(draft)];
  const title = `Add the offsets to 12-EDO, the first being that of 1/1 (${pitches[0]!.text}, ${pitches[1]!.text}, …)`;
  return { title, edits, count: 12, isCertain };
}

/** The offsets are those of C♯ to the C above. */
function fromSemitone({ rows }: Draft): Rewrite {
  const edits = rows.map((row, index) => replace(row, centsAt(index + 1, row, "0")));
  const title = `Add the offsets to 12-EDO, the last being that of 2/1 (${edits[0]!.text}, ${edits[1]!.text}, …)`;
  return { title, edits, count: 12, isCertain: false };
}

function centsAt(semitones: number, row: PitchEntry, rootOffset: string): string {
  const offset = parseDecimal(digitsOf(row)).value.sub(parseDecimal(rootOffset).value);
  const places = [digitsOf(row), rootOffset].map((digits) => digits.split(".")[1]?.length ?? 0);
  return formatDecimal(offset.add(Fraction.of(BigInt(100 * semitones))), Math.max(1, ...places));
}

function digitsOf({ text }: PitchEntry): string {
  return text.replace("−", "-").replace(",", ".").replace(UNIT, "");
}

/** `-13.7`, `+2`, `0`, `3,9c` */
const OFFSET = /^[-+−]?\d{1,2}(?:[.,]\d{0,15})?[c¢]?$/;
/** The `c` of `3,9c`. */
const UNIT = /[c¢]$/;
/** In cents. */
const LARGEST_OFFSET = 70;
