import { mentionSite } from "../../../model/site";
import type { Claim } from "./claims";

/** Rounded and cut-off digits both count as right, and so does the size of a falling interval. */
export function isRight({ interval, digits }: Claim): boolean {
  return agrees(Math.abs(interval.cents), digits);
}

export function agrees(cents: number, digits: string): boolean {
  const excess = cents - Number(digits);
  const place = 10 ** -placesOf(digits);
  // A little over half a place: 498.04499 is often rounded twice, to 498.05.
  return excess >= -0.55 * place && excess < place;
}

/** Whether the figure is something else that authors write beside a fraction. */
export function hasOtherMeaning(claim: Claim): boolean {
  const [p, q] = termsOf(claim).map(Number) as [number, number];
  const size = Math.abs(claim.interval.cents);
  const neighbour = (claim.previous && mentionSite(claim.previous)?.interval?.cents) ?? NaN;
  const asShare = WHOLES.map((whole) => (whole * p) / q);
  const withinOctave = size % 1200;
  const raisedIntoOctave = p < q ? [1200 - withinOctave] : [];
  const offSemitone = Math.abs(size - 100 * Math.round(size / 100));
  const stackedOrSplit = [2, 3, 4].flatMap((times) => [size * times, size / times]);
  const withNeighbour = [Math.abs(size - neighbour), size + neighbour];
  const meanings = [...asShare, withinOctave, ...raisedIntoOctave, offSemitone, ...stackedOrSplit, ...withNeighbour];
  const isQuotient = Math.abs(Number(claim.digits) - p / q) < 0.03 * (p / q);
  return isQuotient || meanings.some((cents) => cents > 0 && agrees(cents, claim.digits));
}

/** What a fraction may be a share of, in cents: the octave, the tone, the semitone and the two commas. */
const WHOLES = [1200, 200, 100, 1200 * Math.log2(81 / 80), 1200 * Math.log2(3 ** 12 / 2 ** 19)];

/** Near enough to be the ratio's tempered size. */
export function isNear({ interval, digits }: Claim): boolean {
  return Math.abs(Math.abs(interval.cents) - Number(digits)) < 50;
}

/** `368.3` for `386.3`, which no temperament explains. */
export function hasSwappedDigits({ interval, digits }: Claim): boolean {
  const typed = digits.replace(".", "");
  const right = Math.abs(interval.cents).toFixed(placesOf(digits)).replace(".", "");
  return typed.length > 3 && swaps(right).includes(typed);
}

/** The digits with each pair of neighbours swapped in turn: `836` and `368` for `386`. */
export function swaps(digits: string): string[] {
  return Array.from(digits.slice(1), (next, at) => digits.slice(0, at) + next + digits[at] + digits.slice(at + 2));
}

export function placesOf(digits: string): number {
  return Math.min(9, digits.split(".")[1]?.length ?? 0);
}

/** The `5` and the `4` of `5/4`. */
const TERMS = /\d+/g;

export function termsOf({ ratio }: Claim): [string, string] {
  return ratio.notation.match(TERMS) as [string, string];
}
