import { RatioLensError, attempt } from "../../../math/errors";
import type { Interval } from "../../../math/interval";
import { define, type CalculatorFunction, type Parameter } from "../function";
import { INTERVAL, optional } from "../parameters";
import { plain } from "../plain";
import type { Value } from "../value";

const x: Parameter<Interval> = {
  read(argument) {
    const interval = attempt(() => INTERVAL.read(argument));
    if (!(interval instanceof RatioLensError)) return interval;
    if (interval.kind !== "not-positive") throw interval;
    throw new RatioLensError("not-finite", "Only a number above zero has a logarithm.");
  },
};

export const LOGARITHMS: CalculatorFunction[] = [
  define("log2(3/2)", "The logarithm to base 2: a size in octaves.", { x }, ({ x }) => logarithm(x, 1)),
  define("log10(3/2)", "The logarithm to base 10.", { x }, ({ x }) => logarithm(x, Math.log2(10))),
  define("ln(3/2)", "The natural logarithm.", { x }, ({ x }) => logarithm(x, Math.LOG2E)),
  define(
    "log(9, 3)",
    "The logarithm to any base; without one, the natural logarithm.",
    { x, base: optional(x, "e") },
    ({ x, base }) => logarithm(x, base?.octaves ?? Math.LOG2E),
  ),
];

function logarithm({ octaves }: Interval, octavesInBase: number): Value {
  if (octavesInBase === 0) throw new RatioLensError("range", "The base of a logarithm cannot be 1.");
  return plain(octaves / octavesInBase, 1 / octavesInBase);
}
