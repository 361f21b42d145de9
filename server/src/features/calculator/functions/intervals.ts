import { RatioLensError } from "../../../math/errors";
import { Interval } from "../../../math/interval";
import { factorize, monzo, oddLimit, primeLimit } from "../../../math/primes";
import { heightOf } from "../../../math/terms";
import { parseInterval, parsePitch } from "../../../notation/expression/evaluate";
import { parseExpression } from "../../../notation/expression/parse";
import { intervalQuantity, toInterval } from "../../../notation/expression/quantity";
import { hasSymbol } from "../../../notation/expression/syntax";
import { showFactors, showPrimeLimit } from "../../../model/wording";
import { define, type CalculatorFunction } from "../function";
import { namedInterval } from "../named";
import { INTERVAL, NUMBER, PITCH, RATIO, SCALAR, TEXT, oneOf, optional } from "../parameters";
import { double, integer, list, terms, text, truth, type Value, type ValueOf } from "../value";

const a = INTERVAL;

/** Names stack with + and − in quotes as they do outside. */
export function parseText(text: string): ValueOf<"interval"> {
  const named = namedInterval(text.trim());
  const interval = named ? toInterval(named) : inQuotes(() => parseInterval(text));
  const expression = parseExpression(text);
  // Of the texts with a value, only a spoken name can fail to parse.
  const hasName = expression instanceof RatioLensError || expression.kind === "name" || hasSymbol(expression);
  return { kind: "interval", interval, logarithmic: !interval.ratio || hasName };
}

/** A size, so that + and − stack it. */
function size(interval: Interval): Value {
  return intervalQuantity(interval, !interval.ratio);
}

/** An error's place in quoted text is no place in the whole expression. */
function inQuotes<T>(parse: () => T): T {
  try {
    return parse();
  } catch (error) {
    throw error instanceof RatioLensError ? new RatioLensError(error.kind, error.message) : error;
  }
}

export const INTERVALS: CalculatorFunction[] = [
  define("convert(3/2)", "An interval as a factor, and in octaves, semitones and cents.", { a }, ({ a }) => ({
    kind: "record",
    fields: {
      cents: double(a.cents),
      factor: double(a.factor),
      semitones: double(a.semitones),
      octaves: double(a.octaves),
      ...(a.ratio && { ratio: terms(a.ratio) }),
    },
  })),
  define("unison()", "The interval 1/1.", {}, () => size(Interval.UNISON)),
  define("octave()", "The interval 2/1.", {}, () => size(Interval.OCTAVE)),
  define("between(330Hz, 440Hz)", "The interval from pitch a to pitch b.", { a: PITCH, b: PITCH }, ({ a, b }) =>
    size(a.intervalTo(b)),
  ),
  define("stretch(2, 10c)", "Both intervals, one on top of the other.", { a, b: a }, ({ a, b }) => size(a.stretch(b))),
  define("deviation(3/2, 7\\12)", "How far a lies above the reference.", { a, ref: a }, ({ a, ref }) =>
    size(a.deviation(ref)),
  ),
  define("repeat(3/2, 4)", "An interval stacked n times.", { a, n: SCALAR }, ({ a, n }) => size(a.repeat(n))),
  define("divide(2, 15)", "One of n equal parts of an interval.", { a, n: SCALAR }, ({ a, n }) => size(a.divide(n))),
  define("stepCount(2, 80c)", "How many steps make the interval, unrounded.", { a, step: a }, ({ a, step }) =>
    double(a.stepCount(step)),
  ),
  define("invert(3/2)", "The same interval in the other direction.", { a }, ({ a }) => size(a.invert())),
  define("magnitude(2/3)", "The same interval, rising.", { a }, ({ a }) => size(a.magnitude())),
  define(
    "reduce(9/4)",
    "An interval moved by whole periods to lie inside one.",
    { a, period: optional(a, "2") },
    ({ a, period }) => size(a.reduce(period)),
  ),
  define("raisePitch(220Hz, 3/2)", "A pitch raised by an interval.", { hz: PITCH, a }, ({ hz, a }) => ({
    kind: "pitch",
    pitch: hz.raise(a),
  })),
  define("lowerPitch(330Hz, 3/2)", "A pitch lowered by an interval.", { hz: PITCH, a }, ({ hz, a }) => ({
    kind: "pitch",
    pitch: hz.lower(a),
  })),
  define("isNegligible(0.001c)", "Whether an interval is within about 0.0017 cents of 1/1.", { a }, ({ a }) =>
    truth(a.isNegligible),
  ),
  define(
    "format(3/2, style=cents)",
    "An interval as text, in the style factor or cents.",
    { a, style: optional(oneOf("factor", "cents"), "factor"), decimals: optional(NUMBER) },
    ({ a, style, decimals }) => text(a.format(style, decimals)),
  ),
  define('parse("7:12:2")', "The interval that a text stands for.", { text: TEXT }, ({ text }) => parseText(text)),
  define('parsePitch("440Hz")', "The pitch that a text stands for.", { text: TEXT }, ({ text }) => ({
    kind: "pitch",
    pitch: inQuotes(() => parsePitch(text)),
  })),
  define("monzo(81/80)", "The exponents of 2, 3, 5, … in a ratio.", { ratio: RATIO }, ({ ratio }) =>
    list(monzo(ratio).map(integer)),
  ),
  define(
    "factorize(81/80)",
    "A ratio as a product of primes, and any rest that resists.",
    { ratio: RATIO },
    ({ ratio }) => text(showFactors(factorize(ratio))),
  ),
  define("primeLimit(81/80)", "The largest prime in a ratio.", { ratio: RATIO }, ({ ratio }) => {
    const { prime, atLeast } = primeLimit(ratio);
    return atLeast ? text(showPrimeLimit(ratio)) : integer(prime);
  }),
  define("oddLimit(16/15)", "The larger odd part of a ratio's terms.", { ratio: RATIO }, ({ ratio }) => ({
    kind: "integer",
    value: oddLimit(ratio),
    asText: true,
  })),
  define("height(7/4)", "The product of a ratio's terms.", { ratio: RATIO }, ({ ratio }) => integer(heightOf(ratio))),
];
