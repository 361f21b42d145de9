import { parseDecimal } from "../math/decimal";
import { Fraction } from "../math/fraction";
import { gcdOfNumbers } from "../math/integers";
import { Interval } from "../math/interval";
import { recognized, withoutPadding, type TypedDecimal } from "./recognition";
import { beatsChance } from "./structure/chance";
import type { MeantPitch } from "./structure/recipe";

/** One value as a simple ratio tempered by part of a comma, or as a root of one, where luck explains that badly. */
export function temperedValue(decimal: TypedDecimal): Required<MeantPitch> | undefined {
  if (recognized(decimal).verdict === "exact") return undefined;
  const range = rangeOf(decimal);
  if (!range) return undefined;
  const tries = decimal.company?.size ?? 1;
  // 1/4 Pythagorean comma is as good as 3/11 syntonic, and the meantone fifth is better known than the 4th root of 5.
  const tempered = [...temperedRatios(range)].sort((a, b) => a.chance - b.chance);
  const guesses = [...tempered, ...roots(range)];
  return guesses.find(({ chance }) => beatsChance(chance * tries))?.pitch;
}

/** The cents that round to the typed digits. */
interface Range {
  cents: number;
  width: number;
}

interface Guess {
  pitch: Required<MeantPitch>;
  /** How often an arbitrary value with as many digits would fit something as simple. */
  chance: number;
}

/** What people temper, the commonest first. */
const CONSONANCES = [
  [3, 2],
  [4, 3],
  [5, 4],
  [6, 5],
  [9, 8],
  [5, 3],
  [8, 5],
  [7, 4],
] as const;

/** Not those of `structure/commas.ts`, which would load the whole search for a recipe along with them. */
const COMMAS = [
  { name: "syntonic", p: 81, q: 80 },
  { name: "Pythagorean", p: 531441, q: 524288 },
] as const;

/** Values crowd around the consonances, as if the octave were this wide. */
const CROWDED_CENTS = 300;
const MOST_PARTS = 13;
const LARGEST_TERM = 16;
/** Programs err in the last of many places. */
const NARROWEST_RANGE = 0.00004;
/** About this many fractions below 1 have a denominator up to n, for each n². */
const FRACTION_DENSITY = 0.3;

function rangeOf(decimal: TypedDecimal): Range | undefined {
  const isCents = decimal.unit === "cents";
  const { value, unit } = parseDecimal(isCents ? withoutPadding(decimal) : decimal.text);
  const cents = isCents ? value.toNumber() : centsOf(value.toNumber());
  const width = isCents ? unit.toNumber() : centsOf(1 + unit.toNumber() / value.toNumber());
  return cents > 0 && cents < 2400 ? { cents, width: Math.max(width, NARROWEST_RANGE) } : undefined;
}

function* temperedRatios({ cents, width }: Range): Generator<Guess> {
  for (const [rank, [p, q]] of CONSONANCES.entries()) {
    const offset = cents - centsOf(p / q);
    for (const comma of COMMAS) {
      const size = centsOf(comma.p / comma.q);
      for (let parts = 2; parts <= MOST_PARTS && Math.abs(offset) < size; parts++) {
        const share = Math.round((Math.abs(offset) * parts) / size);
        const miss = Math.abs(Math.abs(offset) - (share * size) / parts);
        if (miss > width / 2 || gcdOfNumbers(share, parts) !== 1) continue;
        const amount = Fraction.of(BigInt(Math.sign(offset) * share), BigInt(parts));
        const [sign, word] = offset < 0 ? ["/", "less"] : ["*", "plus"];
        const pitch = {
          interval: Interval.fromSmallRatio(p, q).stretch(Interval.fromSmallRatio(comma.p, comma.q).repeat(amount)),
          meant: `${p}/${q} ${sign} (${comma.p}/${comma.q})^(${share}/${parts})`,
          words: `${p}/${q} ${word} ${share}/${parts} ${comma.name} comma`,
        };
        const asSimple = (rank + 1) * 2 * COMMAS.length * FRACTION_DENSITY * parts ** 2;
        yield { pitch, chance: (asSimple * width) / CROWDED_CENTS };
      }
    }
  }
}

function* roots({ cents, width }: Range): Generator<Guess> {
  for (let parts = 2; parts <= MOST_PARTS; parts++) {
    const factor = 2 ** ((cents * parts) / 1200);
    for (let q = 1; q * factor < LARGEST_TERM + 0.5; q++) {
      const p = Math.round(q * factor);
      if (p <= q || Math.abs(centsOf(p / q) / parts - cents) > width / 2) continue;
      const interval = Interval.fromSmallRatio(p, q).divide(parts);
      // A ratio or a step of an EDO has its own name.
      if (interval.ratio || interval.exactOctaves) return;
      const pitch = { interval, meant: `(${p}/${q})^(1/${parts})`, words: `${rootName(parts)} root of ${p}/${q}` };
      yield { pitch, chance: (FRACTION_DENSITY * p * q * parts ** 2 * width) / 1200 };
      return;
    }
  }
}

function rootName(parts: number): string {
  if (parts === 2) return "square";
  return parts === 3 ? "cube" : `${parts}th`;
}

function centsOf(factor: number): number {
  return 1200 * Math.log2(factor);
}
