// The wording that makes a warning certain, or rules it out.
import { pattern, words } from "../../../notation/markdown/words/patterns";

/** Before a value: `the ratio`, `an interval of`, `the ratio for the fifth is`. */
export const callsNextARatio = pattern(
  () => String.raw`${words("interval")}(?:[^,;\d]{0,30}${words("equals")}| ${words("links")})? ?[:=(]?\s*$`,
);
/** After a value: ` ratio`, ` is a pure interval`. */
export const callsItARatio = pattern(() => String.raw`^ ?(?:${words("equals")} (?:\S+ ){1,2})?${words("interval")}`);
/** After a fraction of something: ` comma`, ` of`, ` Pyth.`, ` P`. */
export const namesAMeasure = pattern(() => String.raw`^[ -]?(?:${words("shared")}|syntonic|pyth|[SP]\b)`);
/** Between a ratio and its size: ` (`, ` = `, ` is about `, `, is `. */
export const statesSize = pattern(
  () => String.raw`^ ?(?:[(（=≈]|\\approx|(?:, )?${words("equals")}) ?(?:[=≈~]|${words("roughly")}\.?)? ?$`,
);
/** There too, where the size is not meant to be exact: ` ≈ `, ` is about `. */
export const saysRoughly = pattern(() => `[≈~]|approx|${words("roughly")}`);
/** `The parser rejects 3/0.` */
export const NAMES_A_FAULT = /invalid|illegal|reject|refuse|throws|undefined|infinit|∞|\bNaN\b|by zero/i;
