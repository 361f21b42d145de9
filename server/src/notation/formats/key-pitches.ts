import { RatioLensError } from "../../math/errors";
import type { Written } from "./format";
import type { KeyTable } from "./key-table";

export type Losses = Pick<Written, "filled" | "clamped" | "largestError">;

/** What a format can hold, in pitches. */
export interface Resolution {
  lowest: number;
  highest: number;
  /** The pitch that is read back once this one is written. */
  round(pitch: number): number;
}

/** For a format with no range of its own: it keeps numbers finite, and thousandths of a cent within 32 bits. */
export const WIDEST_RANGE = { lowest: -1_000_000, highest: 1_000_000 };

/** A pitch is in cents above key 0 of twelve equal steps at A = 440 Hz, so that key 69 has 6900. */
export function pitchOfHertz(hertz: number): number {
  return 6900 + 1200 * Math.log2(hertz / 440);
}

export function hertzOfPitch(pitch: number): number {
  return 440 * 2 ** ((pitch - 6900) / 1200);
}

/** Each key's pitch, clamped but not rounded; null for a silent key. */
export function clampedPitches(table: KeyTable, resolution: Resolution): Losses & { pitches: (number | null)[] } {
  requireSound(table);
  const clamped: number[] = [];
  let largestError = 0;
  const pitches = table.hertz.map((hertz, key) => {
    if (hertz === null) return null;
    const wanted = pitchOfHertz(hertz);
    const pitch = Math.min(Math.max(wanted, resolution.lowest), resolution.highest);
    if (Math.abs(pitch - wanted) > NOISE_CENTS) clamped.push(key);
    else if (hertz >= LOWEST_MEASURED_HERTZ) {
      largestError = Math.max(largestError, Math.abs(resolution.round(pitch) - wanted));
    }
    return pitch;
  });
  return { pitches, filled: [], clamped, largestError };
}

/** The same for a format that cannot silence a key, which repeats the nearest mapped key below, or else above. */
export function filledPitches(table: KeyTable, resolution: Resolution): Losses & { pitches: number[] } {
  const { pitches, ...losses } = clampedPitches(table, resolution);
  let last = pitches.find((pitch) => pitch !== null)!;
  return { ...losses, pitches: pitches.map((pitch) => (last = pitch ?? last)), filled: silentKeys(table) };
}

export function requireSound(table: KeyTable): void {
  if (table.hertz.every((hertz) => hertz === null)) {
    throw new RatioLensError("range", "The map leaves every key silent, so there is nothing to export.");
  }
}

export function silentKeys(table: KeyTable): number[] {
  return table.hertz.flatMap((hertz, key) => (hertz === null ? [key] : []));
}

/** Key 0 of twelve equal steps lies on the edge of a range, and a scale's six decimals can put it just outside. */
const NOISE_CENTS = 0.001;

/** Six decimals of hertz are coarse below this, where nothing is heard as a pitch. */
const LOWEST_MEASURED_HERTZ = 1;
