import { factorize, hasPrimesWithin, primesUpTo } from "../../math/primes";
import type { Lattice, ViewNote } from "../../protocol";
import { pitchCount } from "../../model/wording";
import type { TableRow } from "./table";

/** Each odd prime is a direction on the page; octaves are ignored. */
export function lattice(rows: TableRow[], notes: (ViewNote | undefined)[]): Lattice | { unavailable: string } {
  const readable = rows.filter(({ interval }) => interval);
  if (readable.some(({ interval }) => !interval!.ratio))
    return { unavailable: "A lattice needs a just scale, and this one has pitches in cents." };
  if (readable.length > MOST_NODES + 1)
    return { unavailable: `A lattice is drawn for up to ${pitchCount(MOST_NODES)}.` };
  if (
    readable.some(({ interval, value }) => value.length > 50 || !hasPrimesWithin(interval!.ratio!, 2, LARGEST_PRIME))
  ) {
    return { unavailable: `A lattice is drawn for primes up to ${LARGEST_PRIME}, and terms of ordinary length.` };
  }
  const points = new Map<string, { row: TableRow; exponents: number[] }>();
  for (const row of readable) {
    const { powers } = factorize(row.interval!.ratio!);
    const exponents = PRIMES.map((prime) => powers.find((power) => power.prime === BigInt(prime))?.exponent ?? 0);
    if (!points.has(exponents.join())) points.set(exponents.join(), { row, exponents });
  }
  const indexOf = new Map([...points.keys()].map((key, index) => [key, index]));
  const all = [...points.values()];
  const used = PRIMES.flatMap((prime, axis) => (all.some(({ exponents }) => exponents[axis]) ? [{ prime, axis }] : []));
  const nodes = all.map(({ row, exponents }) => {
    const along = (side: 0 | 1): number =>
      used.reduce((sum, { axis }, rank) => sum + exponents[axis]! * direction(rank)[side], 0);
    return { degree: row.degree, text: row.value, x: along(0), y: along(1) };
  });
  const edges = all.flatMap(({ exponents }, from) =>
    used.flatMap(({ prime, axis }) => {
      const to = indexOf.get(exponents.with(axis, exponents[axis]! + 1).join());
      return to === undefined ? [] : [{ from, to, prime }];
    }),
  );
  const ratioLengths = nodes.map(({ text }) => text.length);
  const nameLengths = nodes.map(({ degree, text }) => lengthOf(notes[degree] ?? { text }));
  const scale = enlargement(nodes, ratioLengths);
  return {
    nodes: nodes.map((node) => ({ ...node, x: Math.round(node.x * scale), y: Math.round(node.y * scale) })),
    edges,
    primes: used.map(({ prime }) => prime),
    stretchForNames: enlargement(nodes, nameLengths) / scale,
  };
}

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
  const angle = rank * Math.PI * (3 - Math.sqrt(5));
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
