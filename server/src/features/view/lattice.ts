import { factorize, hasPrimesWithin, primesUpTo } from "../../math/primes";
import type { Lattice, ViewNote } from "../../protocol";
import { pitchCount } from "../../model/wording";
import type { TableRow } from "./table";

/** A pitch, by the exponent of each of `PRIMES` in its ratio. */
interface Point {
  row: TableRow;
  exponents: number[];
}

/** A prime that the scale uses, and its place in `PRIMES`. */
interface Axis {
  prime: number;
  index: number;
}

/** Each odd prime is a direction on the page; octaves are ignored. */
export function lattice(rows: TableRow[], notes: (ViewNote | undefined)[]): Lattice | { unavailable: string } {
  const readable = rows.filter(({ interval }) => interval);
  const unavailable = whyUnavailable(readable);
  if (unavailable) return { unavailable };

  const points = distinctPoints(readable);
  const everyAxis = PRIMES.map((prime, index) => ({ prime, index }));
  const axes = everyAxis.filter(({ index }) => points.some(({ exponents }) => exponents[index] !== 0));
  const nodes = points.map((point) => nodeOf(point, axes));
  const ratioLengths = nodes.map(({ text }) => text.length);
  const nameLengths = nodes.map(({ degree, text }) => lengthOf(notes[degree] ?? { text }));
  const scale = enlargement(nodes, ratioLengths);
  return {
    nodes: nodes.map((node) => ({ ...node, x: Math.round(node.x * scale), y: Math.round(node.y * scale) })),
    edges: edgesOf(points, axes),
    primes: axes.map(({ prime }) => prime),
    stretchForNames: enlargement(nodes, nameLengths) / scale,
  };
}

function whyUnavailable(readable: TableRow[]): string | undefined {
  if (readable.some(({ interval }) => !interval!.ratio))
    return "A lattice needs a just scale, and this one has pitches in cents.";
  if (readable.length > MOST_NODES + 1) return `A lattice is drawn for up to ${pitchCount(MOST_NODES)}.`;
  const isOrdinary = ({ interval, value }: TableRow): boolean =>
    value.length <= LONGEST_RATIO && hasPrimesWithin(interval!.ratio!, 2, LARGEST_PRIME);
  if (!readable.every(isOrdinary))
    return `A lattice is drawn for primes up to ${LARGEST_PRIME}, and terms of ordinary length.`;
  return undefined;
}

/** Of pitches that are octaves apart, the first. */
function distinctPoints(rows: TableRow[]): Point[] {
  const points = new Map<string, Point>();
  for (const row of rows) {
    const { powers } = factorize(row.interval!.ratio!);
    const exponents = PRIMES.map((prime) => powers.find((power) => power.prime === BigInt(prime))?.exponent ?? 0);
    if (!points.has(exponents.join())) points.set(exponents.join(), { row, exponents });
  }
  return [...points.values()];
}

function nodeOf({ row, exponents }: Point, axes: Axis[]): Lattice["nodes"][number] {
  const node = { degree: row.degree, text: row.value, x: 0, y: 0 };
  axes.forEach(({ index }, rank) => {
    const [right, down] = direction(rank);
    node.x += exponents[index]! * right;
    node.y += exponents[index]! * down;
  });
  return node;
}

function edgesOf(points: Point[], axes: Axis[]): Lattice["edges"] {
  const places = new Map(points.map(({ exponents }, place) => [exponents.join(), place]));
  return points.flatMap(({ exponents }, from) =>
    axes.flatMap(({ prime, index }) => {
      const oneStepOn = exponents.with(index, exponents[index]! + 1);
      const to = places.get(oneStepOn.join());
      return to === undefined ? [] : [{ from, to, prime }];
    }),
  );
}

const LONGEST_RATIO = 50;
const MOST_NODES = 600;
const LARGEST_PRIME = 97;
const PRIMES = primesUpTo(LARGEST_PRIME).slice(1);

/** In pixels. The first two make a grid, and the next ones land inside its cells, well apart. */
const DIRECTIONS = [
  [60, 0],
  [0, -56],
  [22, -17],
  [-19, -24],
  [-9, -8],
] as const;

function direction(rank: number): readonly [number, number] {
  const goldenAngle = Math.PI * (3 - Math.sqrt(5));
  const angle = rank * goldenAngle;
  return DIRECTIONS[rank] ?? [30 * Math.cos(angle), -26 * Math.abs(Math.sin(angle)) - 3];
}

/** How far to enlarge the picture, within reason, so that no two labels overlap. Their lengths are in characters. */
function enlargement(nodes: Lattice["nodes"], lengths: number[]): number {
  let scale = 1.4;
  nodes.forEach((a, index) => {
    nodes.slice(0, index).forEach((b, other) => {
      const width = 3.8 * (lengths[index]! + lengths[other]!) + 18;
      scale = Math.max(scale, Math.min(width / Math.abs(a.x - b.x), 26 / Math.abs(a.y - b.y)));
    });
  });
  return Math.min(scale, 6);
}

/** A sign is up to half as wide again as a character. */
function lengthOf({ text, engraved }: ViewNote): number {
  return engraved ? 1.5 * engraved.signs.length + 1 : text.length;
}
