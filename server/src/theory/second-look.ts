import { Fraction } from "../math/fraction";
import { SmoothNumbers } from "../math/smooth";
import { timesPowerOfTwo } from "../math/terms";

/**
 * The best-ranked octave class of a low prime limit in a range of octaves. Within each limit, classes are ranked
 * by the product of the odd parts of their terms, so that 531441/524288 is only the 24th of the 3-limit.
 */
export function bestSmoothRatio(
  lo: number,
  hi: number,
  maxRank: number,
): { ratio: Fraction; rank: number } | undefined {
  let best: { table: ClassTable; rank: number } | undefined;
  for (const table of TABLES) {
    const rank = table.firstIn(lo, hi, best ? best.rank - 1 : Math.floor(maxRank));
    if (rank) best = { table, rank };
  }
  return best && { ratio: best.table.ratioNear(best.rank, lo), rank: best.rank };
}

const BUCKETS = 8192;

/** The classes of one prime limit, filed by their place in the octave. It grows only as far as it is asked. */
class ClassTable {
  private readonly products: SmoothNumbers;
  /** Where the classes of each product start. The last is for the product to come. */
  private readonly firstRanks = [1, 2];
  private size = 0;
  // Indexed by rank, from 1. `above` has a bit for each prime in the numerator.
  private readonly octaves: Float64Array;
  private readonly product: Uint16Array;
  private readonly above: Uint8Array;
  private readonly sameBucket: Uint16Array;
  private readonly lastInBucket = new Uint16Array(BUCKETS);

  constructor(
    primes: number[],
    private readonly capacity: number,
  ) {
    this.products = new SmoothNumbers(primes);
    const room = capacity + 2 ** primes.length + 1;
    this.octaves = new Float64Array(room);
    this.product = new Uint16Array(room);
    this.above = new Uint8Array(room);
    this.sameBucket = new Uint16Array(room);
    this.add(0, 0, 0);
  }

  firstIn(lo: number, hi: number, maxRank: number): number | undefined {
    const last = Math.min(maxRank, this.capacity);
    while (this.size < last) this.addNextProduct();
    let first = last + 1;
    for (let bucket = Math.floor(lo * BUCKETS); last > 0 && bucket <= hi * BUCKETS; bucket++) {
      for (let rank = this.lastInBucket[bucket & (BUCKETS - 1)]!; rank > 0; rank = this.sameBucket[rank]!) {
        const octaves = this.octaves[rank]!;
        if (rank < first && octaves + Math.ceil(lo - octaves) <= hi) first = rank;
      }
    }
    return first <= last ? first : undefined;
  }

  ratioNear(rank: number, octaves: number): Fraction {
    let [p, q] = [1n, 1n];
    this.products.exponents(this.product[rank]!).forEach((exponent, i) => {
      const power = BigInt(this.products.primes[i]!) ** BigInt(exponent);
      if (this.above[rank]! & (1 << i)) p *= power;
      else q *= power;
    });
    return Fraction.reduce(timesPowerOfTwo({ p, q }, Math.round(octaves - this.octaves[rank]!)));
  }

  /** Each way to share a product's prime powers between numerator and denominator is one class. */
  private addNextProduct(): void {
    const index = this.firstRanks.length - 1;
    // Asking for its logarithm produces the product.
    this.products.log2(index);
    const parent = this.products.parent(index);
    const [from, to] = [this.firstRanks[parent]!, this.firstRanks[parent + 1]!];
    const largest = this.products.largestPrime(index);
    const bit = 1 << largest;
    const lift = this.products.primeLogs[largest]!;
    // One more of a prime goes to the side that has it. A new prime goes to each side in turn.
    for (let rank = from; rank < to; rank++) {
      const above = this.above[rank]!;
      this.add(index, above, this.octaves[rank]! + (above & bit ? lift : -lift));
    }
    const isNewPrime = (this.products.mask(parent) & bit) === 0;
    for (let rank = from; isNewPrime && rank < to; rank++)
      this.add(index, this.above[rank]! | bit, this.octaves[rank]! + lift);
    this.firstRanks.push(this.size + 1);
  }

  private add(product: number, above: number, octaves: number): void {
    const rank = ++this.size;
    const bucket = Math.floor(octaves * BUCKETS) & (BUCKETS - 1);
    this.octaves[rank] = octaves;
    this.product[rank] = product;
    this.above[rank] = above;
    this.sameBucket[rank] = this.lastInBucket[bucket]!;
    this.lastInBucket[bucket] = rank;
  }
}

const TABLES = [
  new ClassTable([3], 200),
  new ClassTable([3, 5], 5000),
  new ClassTable([3, 5, 7], 20_000),
  new ClassTable([3, 5, 7, 11], 20_000),
  new ClassTable([3, 5, 7, 11, 13], 20_000),
];
