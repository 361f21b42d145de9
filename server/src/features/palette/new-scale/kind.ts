import { RatioLensError } from "../../../math/errors";
import type { Interval } from "../../../math/interval";
import { parseInterval } from "../../../notation/expression/evaluate";
import { writeExact, writeSclCents } from "../../../notation/write";
import type { Interview } from "../../../model/interview";

/** One row of "What kind of scale?", and the questions that follow it. */
export interface Kind {
  label: string;
  detail: string;
  make: () => Interview<Made>;
}

/** Its words are ASCII, which every synth reads. */
export interface Made {
  description: string;
  pitches: Interval[];
  /** Lines to stand above the pitches. */
  comments?: string[];
}

export function* askPeriod(prompt: string): Interview<Interval> {
  const period = parseInterval(yield { prompt, initial: "2/1" });
  if (period.cents > 0) return period;
  throw new RatioLensError("range", "The interval must be larger than 1/1.");
}

/** An interval as a description gives it. */
export function spell(interval: Interval): string {
  const exact = writeExact(interval);
  const longest = interval.ratio ? 20 : 6;
  return exact && exact.length <= longest ? exact : `${writeSclCents(interval)} cents`;
}
