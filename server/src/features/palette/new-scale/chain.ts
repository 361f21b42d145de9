import type { Interval } from "../../../math/interval";
import { parseInterval } from "../../../notation/expression/evaluate";
import { generatorChain, momentSizes } from "../../../theory/scale/generate";
import { askChoice, askWhole, type Interview } from "../../../model/interview";
import { askPeriod, spell, type Kind } from "./kind";

export const chain: Kind = {
  label: "Generator and period",
  detail: "a chain of any one interval",
  *make() {
    const generator = parseInterval(yield { prompt: "Which generator?", initial: "696.578c" });
    const period = yield* askPeriod("Within which period?");
    const size = yield* askChainSize(generator, period, 10);
    const down = yield* askWhole("How many generators go down from 1/1?", Math.min(1, size - 1), 0, size - 1);
    return {
      description: `${size} notes of ${spell(generator)} within ${spell(period)}, ${down} down`,
      pitches: generatorChain(generator, period, size, down),
    };
  },
};

/** Offers the moments of symmetry, starting from the largest up to `usualMost`: few people want the first ones. */
export function* askChainSize(generator: Interval, period: Interval, usualMost: number): Interview<number> {
  const moments = momentSizes(generator, period).map(({ size, large, small }) => ({
    size,
    label: `${size} notes`,
    detail: `a moment of symmetry, ${large}L ${small}s`,
  }));
  const options = {
    ...Object.fromEntries(moments.map((moment) => [moment.size, moment])),
    other: { size: 0, label: "Another size…" },
  };
  const usual = moments.findLast(({ size }) => size <= usualMost)?.size.toString();
  const chosen = yield* askChoice("How many notes?", options, usual);
  return chosen.size || (yield* askWhole("How many notes?", 8, 1, 1000));
}
