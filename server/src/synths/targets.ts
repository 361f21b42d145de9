import { SYNTHS } from "../protocol";

export type Target = keyof typeof SYNTHS;

export const TARGETS = Object.keys(SYNTHS) as Target[];

/** The synths among these words, or every one for `all`. */
export function expandTargets(words: unknown[]): Target[] {
  return TARGETS.filter((target) => words.includes(target) || words.includes("all"));
}
