import { splitDegree } from "../theory/scale/degrees";
import type { Cause, Playing } from "./synth";

/** A degree a key, with 1/1 on middle C at its usual pitch. */
export function playLinearly(cents: number[], departures: Cause[]): Playing {
  return { cents, departures, hertzOf: (key) => raise(MIDDLE_C_HERTZ, centsAt(cents, key - MIDDLE_C)) };
}

/** Any degree of a scale that is given in cents, the period last. */
export function centsAt(cents: number[], degree: number): number {
  if (cents.length === 0) return 0;
  const { periods, within } = splitDegree(degree, cents.length);
  return (periods === 0 ? 0 : periods * cents.at(-1)!) + (cents[within - 1] ?? 0);
}

/** Null where a misread pitch leaves no frequency at all. */
export function raise(hertz: number, cents: number): number | null {
  const raised = hertz * 2 ** (cents / 1200);
  return Number.isFinite(raised) ? raised : null;
}

export const MIDDLE_C = 60;
export const MIDDLE_C_HERTZ = 440 * 2 ** (-9 / 12);
