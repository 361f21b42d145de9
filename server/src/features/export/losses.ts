import { counted, listed, showCents } from "../../model/wording";
import type { Written } from "../../notation/formats/format";

/** What the format could not keep, in a line. */
export function describeLosses({ filled, clamped, largestError }: Written): string {
  const sentences: string[] = [];
  if (filled.length > 0) sentences.push(`Filled ${someKeys(filled, "silent key")}: this format cannot silence a key.`);
  if (clamped.length > 0) sentences.push(`Clamped ${someKeys(clamped, "key")} to the format's range.`);
  const error = largestError < 0.001 ? "under 0.001¢" : showCents(largestError, { decimals: 3 });
  sentences.push(`The largest error${sentences.length > 0 ? " on the other keys" : ""} is ${error}.`);
  return sentences.join(" ");
}

const MOST_RUNS = 3;

/** "9 keys (0–3 and 123–127)". Scattered keys are only counted. */
function someKeys(keys: number[], noun: string): string {
  const firsts = keys.filter((key) => !keys.includes(key - 1));
  const lasts = keys.filter((key) => !keys.includes(key + 1));
  const runs = firsts.map((first, index) => (first === lasts[index] ? `${first}` : `${first}–${lasts[index]}`));
  return counted(keys.length, noun) + (runs.length <= MOST_RUNS ? ` (${listed(runs)})` : "");
}
