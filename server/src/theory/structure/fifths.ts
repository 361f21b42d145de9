import type { Work } from "../../math/work";
import { beatsChance, shortest, type Candidate } from "./chance";
import { COMMAS, PURE_FIFTH, finestDenominator, shareNear, shareOf, type Comma, type Share } from "./commas";
import { closingCents, fifthsRecipe } from "./fifths-recipe";
import type { Shape } from "./shape";

/** Twelve fifths, each pure or tempered by part of a comma, but for those that only close the circle. */
export function* findFifths(shape: Shape): Work<Candidate | undefined> {
  const offsets = offsetsOf(shape);
  if (!offsets) return undefined;
  const { tolerance } = shape.precision;
  // Rough cents leave each fifth in doubt, so one comma and one denominator are tried for the whole circle.
  const denominators = DENOMINATORS.filter((q) => COMMAS.syntonic.cents / q >= MARK_DISTANCE * tolerance);
  const rulers = denominators.flatMap((q) => [ruler("Pythagorean", q, tolerance), ruler("syntonic", q, tolerance)]);
  const freely = [anyShare(tolerance), anyShare(tolerance / 4)];
  yield;
  const circles = [...freely, ...rulers].flatMap((namer) => circlesBy(namer, offsets));
  return shortest([...circles, ...circlesSharingTheRest(offsets, tolerance)].map((circle) => judge(circle, shape)));
}

const DENOMINATORS = [3, 4, 5, 6, 7, 8, 12, 24];

/** The least distance between a ruler's marks, in tolerances. A finer ruler measures anything. */
const MARK_DISTANCE = 7;

/** The cents over which the fifths of a keyboard tuned by ear are spread. It is luck among those that must be beaten. */
const SPREAD = 12;

/** A circle of whole commas is a just scale, and better told as one. */
const JUST_BITS = 30;

/** No tuner of a circle cuts a comma into so many parts, so a match is luck. */
const UNUSED_PARTS = [13, 17, 19, 23, 29, 31, 37];

/** What a further closing fifth adds to a recipe. */
const CLOSING = { cents: Infinity, bits: 8 };

/** Twelve fifths upward from 1/1. Those that are undefined take equal parts of what the others leave. */
type Circle = (Share | undefined)[];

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

function anyShare(tolerance: number): Namer {
  return (cents) => shareNear(cents, tolerance, finestDenominator(tolerance));
}

function ruler(comma: Comma, q: number, tolerance: number): Namer {
  const mark = COMMAS[comma].cents / q;
  return (cents) => {
    const p = Math.round(cents / mark);
    return Math.abs(cents - p * mark) <= tolerance ? shareOf(comma, p, q) : undefined;
  };
}

/** Names fifths upward and downward from 1/1. Wherever the two walks meet, a fifth may close the circle. */
function circlesBy(namer: Namer, offsets: number[]): Circle[] {
  const up = walk(namer, offsets);
  const backward = offsets.map((offset) => offsets[12]! - offset).reverse();
  const down = walk(namer, backward);
  const circles: Circle[] = [];
  for (let closing = 11 - down.length; closing <= up.length; closing++) {
    circles.push([...up.slice(0, closing), undefined, ...down.slice(0, 11 - closing).reverse()]);
  }
  return circles;
}

/** As in a modified meantone, whose wolf is spread over several fifths. */
function circlesSharingTheRest(offsets: number[], tolerance: number): Circle[] {
  const sizes = offsets.slice(1).map((offset, place) => offset - offsets[place]!);
  const shares = sizes.map((size) => shareNear(size, 2 * tolerance, Math.min(finestDenominator(tolerance), 12)));
  const closedBy = (shared: number): Circle =>
    sizes.map((size, place) => (Math.abs(size - shared) <= 4 * tolerance ? undefined : shares[place]));
  return sizes.map(closedBy).filter((circle) => meetsEveryNote(circle, offsets, tolerance));
}

function meetsEveryNote(circle: Circle, offsets: number[], tolerance: number): boolean {
  const closing = closingCents(circle);
  let reached = 0;
  return circle.every((share, place) => {
    reached += share?.cents ?? closing;
    return Math.abs(reached - offsets[place + 1]!) <= tolerance;
  });
}

function judge(circle: Circle, shape: Shape): Candidate | undefined {
  if (circle.some((share) => share && UNUSED_PARTS.some((prime) => share.q % prime === 0))) return undefined;
  const first = circle.indexOf(undefined);
  const bits = bitsOfCircle([...circle.slice(first + 1), ...circle.slice(0, first)]);
  const window = Math.max(shape.precision.grain, shape.precision.tolerance);
  if (!beatsChance(2 ** bits * (window / SPREAD) ** 11)) return undefined;
  const isJust = circle.every((share, place) => place === first || share?.q === 1);
  return { bits: bits + (isJust ? JUST_BITS : 0), recipe: () => fifthsRecipe(circle, shape) };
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
function bitsOfCircle(circle: Circle): number {
  const seen = new Set<number>();
  let bits = Math.log2(12);
  const shares = circle.map((share) => share ?? CLOSING);
  shares.forEach(({ cents, bits: own }, place) => {
    if (cents === shares[place - 1]?.cents) bits += 0.8;
    else if (cents === 0) bits += 2.2;
    else bits += 3 + (seen.has(cents) ? Math.log2(seen.size) : own);
    if (cents !== 0) seen.add(cents);
  });
  return bits;
}
