import { Fraction } from "../../math/fraction";
import { oddPart } from "../../math/integers";
import { Interval } from "../../math/interval";
import { COMMAS, amountInWords, commaRatio } from "./commas";
import type { MeantPitch, Tempering } from "./recipe";

/** The pitch that lies some fifths from 1/1, tempered by these amounts in all, in the octave nearest to `near`. */
export function temperedPitch(fifths: number, temperings: readonly Tempering[], near: number): MeantPitch {
  const { ratio, rests } = absorbWholeCommas(Fraction.of(3n, 2n).pow(BigInt(fifths)), temperings);
  const shift = rests.reduce((sum, { comma, amount }) => sum + COMMAS[comma].cents * amount.toNumber(), 0);
  const octaves = Math.round((near - shift - Interval.fromRatio(ratio).cents) / 1200);
  const just = Interval.fromRatio(ratio.mul(Fraction.TWO.pow(BigInt(octaves))));
  const base = just.ratio!.toString();
  if (rests.length === 0) return { interval: just, meant: base };
  return {
    interval: Interval.fromCents(just.cents + shift),
    meant: [base, ...rests.map(asFactor)].join(" "),
    words: [base, ...rests.map(asWords)].join(" "),
  };
}

/** Whole commas go into the ratio, where they make it simpler: 27/16 less 3/4 comma is 5/3 plus 1/4. */
function absorbWholeCommas(pure: Fraction, temperings: readonly Tempering[]): { ratio: Fraction; rests: Tempering[] } {
  let ratio = pure;
  const rests: Tempering[] = [];
  for (const comma of ["Pythagorean", "schisma", "syntonic"] as const) {
    const amounts = temperings.filter((tempering) => tempering.comma === comma).map(({ amount }) => amount);
    if (amounts.length === 0) continue;
    const total = amounts.reduce((sum, amount) => sum.add(amount));
    const below = ratio.mul(commaRatio(comma).pow(total.floor()));
    const above = ratio.mul(commaRatio(comma).pow(total.ceiling()));
    const isAbove = oddHeight(above) < oddHeight(below);
    ratio = isAbove ? above : below;
    const amount = total.sub(Fraction.of(isAbove ? total.ceiling() : total.floor()));
    if (amount.sign !== 0) rests.push({ comma, amount });
  }
  return { ratio, rests };
}

/** `/ (81/80)^(1/4)` */
function asFactor({ comma, amount }: Tempering): string {
  return `${amount.sign < 0 ? "/" : "*"} (${commaRatio(comma).toString()})^(${amount.abs().toString()})`;
}

/** "less 1/4 syntonic comma" */
function asWords(tempering: Tempering): string {
  return `${tempering.amount.sign < 0 ? "less" : "plus"} ${amountInWords(tempering)}`;
}

function oddHeight({ p, q }: Fraction): bigint {
  return oddPart(p * q);
}
