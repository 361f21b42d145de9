/** The numbers made of some primes only, ascending and produced on demand. They are held as logarithms. */
export class SmoothNumbers {
  private readonly logs: number[] = [0];
  private readonly masks: number[] = [0];
  private readonly parents: number[] = [0];
  readonly primeLogs: number[];
  /** For each prime, the index of the number that it multiplies next. */
  private readonly cursors: number[];

  /** At most 30 primes, ascending. */
  constructor(readonly primes: readonly number[]) {
    this.primeLogs = primes.map(Math.log2);
    this.cursors = primes.map(() => 0);
  }

  log2(index: number): number {
    while (this.logs.length <= index) this.grow();
    return this.logs[index]!;
  }

  /** Bit i is set where prime i divides the number. For an index that `log2` has reached. */
  mask(index: number): number {
    return this.masks[index]!;
  }

  /** The index of the number without one of its largest prime. */
  parent(index: number): number {
    return this.parents[index]!;
  }

  /** The place in `primes` of the number's largest prime. */
  largestPrime(index: number): number {
    return 31 - Math.clz32(this.masks[index]!);
  }

  /** The exponent of each prime. */
  exponents(index: number): number[] {
    const exponents = this.primes.map(() => 0);
    for (; index > 0; index = this.parents[index]!) exponents[this.largestPrime(index)]!++;
    return exponents;
  }

  value(index: number): bigint {
    return this.exponents(index).reduce(
      (product, exponent, i) => product * BigInt(this.primes[i]!) ** BigInt(exponent),
      1n,
    );
  }

  /** A number is only multiplied by its largest prime or a larger one, so each arises once. */
  private grow(): void {
    let best = 0;
    let bestLog = Infinity;
    for (let i = 0; i < this.cursors.length; i++) {
      const log = this.logs[this.cursors[i]!]! + this.primeLogs[i]!;
      if (log < bestLog) {
        best = i;
        bestLog = log;
      }
    }
    let cursor = this.cursors[best]!;
    this.logs.push(bestLog);
    this.parents.push(cursor);
    this.masks.push(this.masks[cursor]! | (1 << best));
    do cursor++;
    while (this.masks[cursor]! >> (best + 1) !== 0);
    this.cursors[best] = cursor;
  }
}
