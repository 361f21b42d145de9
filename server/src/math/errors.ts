export type ErrorKind = "syntax" | "range" | "zero-division" | "not-finite" | "not-positive" | "no-convergence";

/** Every failure that bad input can cause. Anything else that is thrown is a fault of ours. */
export class RatioLensError extends Error {
  override readonly name = "RatioLensError";
  /** The offending part of an expression, in UTF-16 offsets. */
  readonly span?: { start: number; end: number };

  constructor(
    readonly kind: ErrorKind,
    message: string,
    span?: { start: number; end: number },
  ) {
    super(message);
    this.span = span && { start: span.start, end: span.end };
  }
}

/** The result, or the error that bad input caused. */
export function attempt<T>(compute: () => T): T | RatioLensError {
  try {
    return compute();
  } catch (error) {
    if (error instanceof RatioLensError) return error;
    throw error;
  }
}

/** The result, or undefined for bad input. */
export function orUndefined<T>(compute: () => T): T | undefined {
  const result = attempt(compute);
  return result instanceof RatioLensError ? undefined : result;
}

export function requireWhole(name: string, value: number, least: number, most: number = Infinity): void {
  if (Number.isInteger(value) && value >= least && value <= most) return;
  const bounds = most === Infinity ? `${least} or more` : `from ${least} to ${grouped(most)}`;
  throw new RatioLensError("range", `${name} must be a whole number, ${bounds}; it is ${value}.`);
}

/** Digits in threes. `toLocaleString` would load the locale data, which costs more than our whole start. */
export function grouped(count: number): string {
  return String(count).replace(BETWEEN_THOUSANDS, ",");
}

/** The places after the 1 and after the 4 of `1234567` */
const BETWEEN_THOUSANDS = /\B(?=(\d{3})+$)/g;
