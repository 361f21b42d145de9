import type { Work } from "../../math/work";
import { beatsChance, shortest, type Candidate } from "./chance";
import { COMMAS, PURE_FIFTH, shareNear, shareOf, type Comma, type Share } from "./commas";
import { fifthsRecipe } from "./fifths-recipe";
import type { Shape } from "./shape";

/** Twelve fifths, each pure or tempered by part of a comma, but for one that may only close the circle. */
export function* findFifths(shape: Shape): Work<Candidate | undefined> {
  const offsets = offsetsOf(shape);
  if (!offsets) return undefined;
  const { tolerance } = shape.precision;
  // Rough cents leave each fifth in doubt, so one comma and one denominator are tried for the whole circle.
  const rulers = DENOMINATORS.flatMap((q) => [ruler("Pythagorean", q, tolerance), ruler("syntonic", q, tolerance)]);
  const freely: Namer = (cents) => shareNear(cents, tolerance, MAX_DENOMINATOR);
  yield;
  return shortest([freely, ...rulers].flatMap((namer) => circlesBy(namer, offsets, shape)));
}

const DENOMINATORS = [2, 3, 4, 5, 6, 7, 8, 12];
const MAX_DENOMINATOR = 48;

/** The cents over which the fifths of a keyboard tuned by ear are spread. It is luck among those that must be beaten. */
const SPREAD = 12;

/** A circle of whole commas is a just scale, and better told as one. */
const JUST_BITS = 30;

type Namer = (cents: number) => Share | undefined;

/** How far each note lies from a chain of pure fifths, from 1/1 round to 1/1. */
function offsetsOf({ classes, period }: Shape): number[] | undefined {
  if (classes.length !== 12 || period.cents !== 1200) return undefined;
  if (classes.some((cents, key) => Math.abs(cents - 100 * key) > 70)) return undefined;
  return Array.from({ length: 13 }, (_, place) => {
    const key = (7 * place) % 12;
    return classes[key]! - 100 * key - place * (PURE_FIFTH - 700);
  });
}

function ruler(comma: Comma, q: number, tolerance: number): Namer {
  const mark = COMMAS[comma].cents / q;
  return (cents) => {
    const p = Math.round(cents / mark);
    return Math.abs(cents - p * mark) <= tolerance ? shareOf(comma, p, q) : undefined;
  };
}

/** Names fifths upward and downward from 1/1. Wherever the two walks meet, a fifth may close the circle. */
function circlesBy(namer: Namer, offsets: number[], shape: Shape): Candidate[] {
  const up = walk(namer, offsets);
  const down = walk(namer, offsets.map((offset) => offsets[12]! - offset).reverse());
  const candidates: Candidate[] = [];
  for (let closing = 11 - down.length; closing <= up.length; closing++) {
    const shares = [...up.slice(0, closing), undefined, ...down.slice(0, 11 - closing).reverse()];
    const bits = bitsOfCircle([...shares.slice(closing + 1), ...shares.slice(0, closing)] as Share[]);
    const window = Math.max(shape.precision.grain, shape.precision.tolerance);
    if (!beatsChance(2 ** bits * (window / SPREAD) ** 11)) continue;
    const isJust = shares.every((share) => !share || share.q === 1);
    candidates.push({ bits: bits + (isJust ? JUST_BITS : 0), recipe: () => fifthsRecipe(shares, shape) });
  }
  return candidates;
}

/** Each fifth is measured from where the recipe has arrived, so that errors do not add up. */
function walk(namer: Namer, offsets: number[]): Share[] {
  const shares: Share[] = [];
  let reached = 0;
  for (const offset of offsets.slice(1, 12)) {
    const share = namer(offset - reached);
    if (!share) break;
    shares.push(share);
    reached += share.cents;
  }
  return shares;
}

/** A fifth like the one before it is the shortest to state, then a pure one, then one like an earlier one. */
function bitsOfCircle(shares: Share[]): number {
  const seen = new Set<number>();
  let bits = Math.log2(12);
  shares.forEach(({ cents, bits: own }, place) => {
    if (cents === shares[place - 1]?.cents) bits += 0.8;
    else if (cents === 0) bits += 2.2;
    else bits += 3 + (seen.has(cents) ? Math.log2(seen.size) : own);
    if (cents !== 0) seen.add(cents);
  });
  return bits;
}
