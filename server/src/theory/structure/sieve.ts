/** Tells at one look that a size is far from all of some others, which spares most searches among them. */
export class Sieve {
  private readonly isMarked: Uint8Array;
  private readonly cellsPerCent: number;

  /** The sizes lie within the period, which wraps round. `cells` is a power of two. */
  constructor(sizes: ArrayLike<number>, reach: number, period: number, cells: number = 1024) {
    this.isMarked = new Uint8Array(cells);
    this.cellsPerCent = cells / period;
    for (let index = 0; index < sizes.length; index++) {
      const size = sizes[index]!;
      const first = Math.floor((size - reach) * this.cellsPerCent - MARGIN);
      const last = Math.min((size + reach) * this.cellsPerCent + MARGIN, first + cells);
      for (let cell = first; cell <= last; cell++) this.isMarked[cell & (cells - 1)] = 1;
    }
  }

  /** True for all cents within reach of a size, periods aside, and for a few others. */
  mayBeNear(cents: number): boolean {
    return this.isMarked[Math.floor(cents * this.cellsPerCent) & (this.isMarked.length - 1)] === 1;
  }
}

/** In cells: more than any error of rounding. */
const MARGIN = 0.001;
