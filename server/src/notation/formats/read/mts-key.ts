import type { ReadKey } from "./table";

/** In cents. */
export const MTS_STEP = 100 / 2 ** 14;

/** Undefined for the three bytes that mean "leave this key alone". */
export function keyOfWord([high, middle, low]: Uint8Array): ReadKey | undefined {
  const steps = (high! << 14) | (middle! << 7) | low!;
  if (steps === NO_CHANGE) return undefined;
  return { pitch: steps * MTS_STEP, step: MTS_STEP, isClamped: steps === 0 || steps === NO_CHANGE - 1 };
}

/** The three bytes of each key in turn. */
export function wordsIn(bytes: Uint8Array): Uint8Array[] {
  return Array.from({ length: bytes.length / 3 }, (_, key) => bytes.subarray(3 * key, 3 * key + 3));
}

export function isSevenBit(bytes: Uint8Array): boolean {
  return bytes.every((byte) => byte < 0x80);
}

const NO_CHANGE = 2 ** 21 - 1;
