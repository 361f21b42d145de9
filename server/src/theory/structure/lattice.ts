import { nearestIndex } from "./chain";
import { modulo, offGrid, type Shape } from "./shape";
import { Sieve } from "./sieve";

/** Pitches that are all joined by steps of two sizes, within the period. */
export interface Lattice {
  sizes: Pair;
  /** How many steps of each size lead from 1/1 to each of the shape's classes. */
  places: Pair[];
}

export type Pair = [number, number];

/** For `followLattice`: one serves all the guesses at a shape. */
export function sieveOf({ classes, period, precision }: Shape): Sieve {
  return new Sieve(classes, REACH * precision.tolerance, period.cents);
}

/** Spreads from 1/1 by two guessed sizes, then fits them to all the pitches. */
export function followLattice(shape: Shape, guesses: Pair, sieve: Sieve): Lattice | undefined {
  const { classes, period, precision } = shape;
  const places = placesOf(shape, guesses, sieve);
  if (!places) return undefined;
  const missesOf = (sizes: Pair): number[] =>
    places.map((place, index) => offGrid(classes[index]! - sizeOf(place, sizes), period.cents));
  const [first, second] = leastSquares(places, missesOf(guesses));
  const sizes: Pair = [guesses[0] + first, guesses[1] + second];
  return missesOf(sizes).every((miss) => Math.abs(miss) <= precision.tolerance) ? { sizes, places } : undefined;
}

export function sizeOf(place: Pair, sizes: Pair): number {
  return place[0] * sizes[0] + place[1] * sizes[1];
}

/** How far a pitch may lie from where a step leads, in tolerances. */
const REACH = 6;

/** Undefined where some class is out of reach. */
function placesOf({ classes, period, precision }: Shape, guesses: Pair, sieve: Sieve): Pair[] | undefined {
  const periodCents = period.cents;
  const moveSizes = MOVES.map((move) => sizeOf(move, guesses));
  const places = new Array<Pair>(classes.length);
  places[0] = [0, 0];
  const reached = [0];
  for (const from of reached) {
    for (let move = 0; move < MOVES.length; move++) {
      if (!sieve.mayBeNear(classes[from]! + moveSizes[move]!)) continue;
      const expected = modulo(classes[from]! + moveSizes[move]!, periodCents);
      const index = nearestIndex(classes, expected);
      if (places[index] || Math.abs(classes[index]! - expected) > REACH * precision.tolerance) continue;
      places[index] = [places[from]![0] + MOVES[move]![0], places[from]![1] + MOVES[move]![1]];
      reached.push(index);
    }
    if (reached.length === classes.length) return places;
  }
  return undefined;
}

/** To the places nearby, some of them over a gap. The nearest come first. */
const FORWARD: Pair[] = [
  [1, 0],
  [0, 1],
  [1, 1],
  [1, -1],
  [2, 0],
  [0, 2],
  [3, 0],
  [2, 1],
  [2, -1],
  [1, 2],
  [1, -2],
];
const MOVES = FORWARD.flatMap(([along, across]): Pair[] => [
  [along, across],
  [-along, -across],
]);

/** The changes of the two sizes that best remove the misses. NaN where the places lie on one line. */
function leastSquares(places: Pair[], misses: number[]): Pair {
  const sum = (term: (place: Pair, miss: number) => number): number =>
    places.reduce((total, place, index) => total + term(place, misses[index]!), 0);
  const [xx, xy, yy] = [sum(([x]) => x * x), sum(([x, y]) => x * y), sum(([, y]) => y * y)];
  const [xMiss, yMiss] = [sum(([x], miss) => x * miss), sum(([, y], miss) => y * miss)];
  const determinant = xx * yy - xy * xy;
  return [(xMiss * yy - yMiss * xy) / determinant, (yMiss * xx - xMiss * xy) / determinant];
}
