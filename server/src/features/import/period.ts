import type { ReadKey } from "../../notation/formats/read/table";
import { around, common, isEmpty, middleOf, plainest, type Range } from "./range";

/** A pattern that repeats every `size` keys, `period` cents higher. */
export interface Pattern {
  size: number;
  period: number;
  /** Where each of the keys 0 to size − 1 may lie; null for a silent one. */
  places: (Range | null)[];
  /** How many repeats make an octave, or else 1. */
  repeats: number;
}

/** The shortest pattern that gives every key from `first` to `last`, as nearly as the file can tell. */
export function findPattern(keys: (ReadKey | null)[], first: number, last: number): Pattern | undefined {
  const inRange = [...keys.keys()].filter((key) => key >= first && key <= last);
  const known = inRange.filter((key) => keys[key] && !keys[key].isClamped);
  const span = known.length > 0 ? known.at(-1)! - known[0]! + 1 : 0;
  const silent = inRange.filter((key) => !keys[key]);
  for (const tolerance of TOLERANCES) {
    const samples = known.map((key) => ({ key, ...around(keys[key]!.pitch, tolerance(keys[key]!.step)) }));
    for (let size = 1; size <= Math.min(LONGEST, span / 2); size++) {
      const pattern = fit(samples, silent, size);
      if (pattern) return pattern;
    }
  }
  return undefined;
}

interface Sample extends Range {
  key: number;
}

const LONGEST = 64;
const MOST_KEYS_AN_OCTAVE = 1200;

/** First for a file that was rounded once, then for the errors of its writer's arithmetic. */
const TOLERANCES = [
  (step: number): number => 0.4999 * step,
  (step: number): number => Math.max(0.5001 * step, 1e-5),
  (step: number): number => Math.max(0.5001 * step, Math.min(step, 0.0062), 0.0005),
];

function fit(samples: Sample[], silent: number[], size: number): Pattern | undefined {
  const columns = Array.from({ length: size }, (): Sample[] => []);
  for (const sample of samples) columns[sample.key % size]!.push(sample);
  const silentColumns = new Set(silent.map((key) => key % size));
  const isAllOrNothing = columns.every((column, index) => silentColumns.has(index) === (column.length === 0));
  if (!isAllOrNothing) return undefined;

  const periods = possiblePeriods(columns, size);
  if (isEmpty(periods) || (periods.low <= 0 && periods.high >= 0)) return undefined;
  const repeats = Math.round(1200 / middleOf(periods));
  const makesOctave = repeats * periods.low <= 1200 && repeats * periods.high >= 1200;
  const isOctave = makesOctave && repeats > 0 && repeats * size <= MOST_KEYS_AN_OCTAVE;
  const period = isOctave ? 1200 / repeats : plainest(periods);
  const lowered = ({ key, low, high }: Sample): Range => {
    const rise = Math.floor(key / size) * period;
    return { low: low - rise, high: high - rise };
  };
  const places = columns.map((column) => (column.length > 0 ? column.map(lowered).reduce(common) : null));
  return { size, period, places, repeats: isOctave ? repeats : 1 };
}

/** Far pairs count as well as neighbours, so that no error builds up along the keyboard. */
function possiblePeriods(columns: Sample[][], size: number): Range {
  let periods = { low: -Infinity, high: Infinity };
  for (const column of columns) {
    for (const [index, upper] of column.entries()) {
      for (const lower of column.slice(0, index)) {
        const count = (upper.key - lower.key) / size;
        periods = common(periods, { low: (upper.low - lower.high) / count, high: (upper.high - lower.low) / count });
      }
      if (isEmpty(periods)) return periods;
    }
  }
  return periods;
}
