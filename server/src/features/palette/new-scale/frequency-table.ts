import { parseDecimal } from "../../../math/decimal";
import { RatioLensError } from "../../../math/errors";
import { Interval } from "../../../math/interval";
import { intervalOver } from "../../../model/frequencies";
import { isBareCents } from "../../../model/site";
import { MAX_GENERATED } from "../../../theory/scale/generate";

export interface FrequencyTable {
  /** In hertz, as it was typed. */
  first: string;
  /** The other frequencies, over the first. */
  pitches: Interval[];
}

/** `C 261.6 Hz, D 293.7 Hz`, or `261.6 293.7 329.6 Hz`. Undefined for any other list. */
export function readFrequencyTable(text: string): FrequencyTable | undefined {
  const entries = [...text.matchAll(ENTRY)];
  const isWholeText = entries.reduce((length, [entry]) => length + entry.length, 0) === text.length;
  if (!isWholeText || entries.length < 2 || entries.length > MAX_GENERATED) return undefined;

  const rows = entries.map(({ groups }) => groups as { note?: string; digits: string; unit?: string });
  const hasUnit = (row: (typeof rows)[number] | undefined): boolean => row?.unit !== undefined;
  // After one frequency, a few bare numbers may well be cents above it.
  const saysHertz = hasUnit(rows.at(-1)) || (hasUnit(rows[0]) && rows.length > 6);
  if (!saysHertz && rows[0]!.note) throw new RatioLensError("syntax", "End a table of frequencies with its unit, Hz.");
  // A bare number that is too small for cents is a factor, and no frequency either.
  const isFrequency = ({ digits, unit }: (typeof rows)[number]): boolean =>
    unit ? Number(digits) >= 0.001 : isBareCents(Number(digits));
  if (!saysHertz || !rows.every(isFrequency)) return undefined;

  const [base, ...others] = rows.map(({ digits }) => parseDecimal(digits));
  const pitches = others.map((frequency) => intervalOver(frequency, base!));
  const isRough = others.every(({ unit }) => unit.toNumber() >= 0.01);
  return { first: rows[0]!.digits, pitches: isRough ? pitches.map(toThousandths) : pitches };
}

/** A hundredth of a hertz is far coarser. Further decimals would only spell out the quotient of the printed digits. */
function toThousandths(pitch: Interval): Interval {
  return pitch.ratio ? pitch : Interval.fromCents(parseDecimal(pitch.cents.toFixed(3)).value);
}

/** `C`, `F#4`, `Bb`, `Cis` or `c'`. A lone `c` is the unit of cents. */
const NOTE = String.raw`(?:[A-H](?:[#♯b♭]|is|e?s)?\d?|[a-h][#♯b♭]?(?=['′]))['′]{0,4}`;
/** `C#/Db = ` */
const LABEL = String.raw`(?<note>${NOTE}(?:/${NOTE})?)(?:\s*[:=]\s*|\s+)`;
/** `C 261.6 Hz, ` or `293.7 `. Each starts where the one before has ended. */
const ENTRY = new RegExp(
  String.raw`\s*(?:${LABEL})?(?<digits>\d{1,6}(?:\.\d{1,15})?)(?:\s*(?<unit>[Hh][Zz]),?|,(?!\d))?(?:[\s;]+|(?<=,)|$)`,
  "gy",
);
