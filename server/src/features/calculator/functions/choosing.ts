import { farey, limitDenominator } from "../../../math/bounded";
import {
  convergentByDigits,
  convergentRelative,
  convergentRoundTrip,
  convergentWithin,
} from "../../../math/convergents";
import { nearestOddLimit } from "../../../math/odd-limit";
import { literal, recognize } from "../../../theory/recognize";
import { bestFromDecimal, bestInInterval, firstWithin, simplest } from "../../../math/simplest";
import { writeExact } from "../../../notation/write";
import { converted, define, type CalculatorFunction } from "../function";
import { DECIMAL, FLAG, FRACTION, INTEGER, NUMBER, TARGET, oneOf, optional } from "../parameters";
import { double, integer, terms, text, truth, type Value } from "../value";

const x = FRACTION;
const maxDen = optional(INTEGER, "1000000");
const tolerance = optional(FRACTION, "1e-6");
const places = optional(NUMBER, "10");
const maxOrder = optional(NUMBER, "0");
const halfOpen = { loOpen: optional(FLAG, "false"), hiOpen: optional(FLAG, "true") };
const typed = { text: DECIMAL, unit: optional(oneOf("cents", "factor")) };

export const CHOOSING: CalculatorFunction[] = [
  define(
    "recognize(701.955c)",
    "The ratio or step that a decimal stands for, if luck explains the match badly.",
    typed,
    (args): Value => {
      const match = recognize(args.text.text, args.unit ?? args.text.unit ?? "factor");
      const verdict = text(match.verdict);
      if (match.verdict === "none") return { kind: "record", fields: { verdict } };
      const value = text(writeExact(match.value) ?? null);
      return {
        kind: "record",
        fields: { verdict, value, truncated: truth(match.truncated), chance: double(match.chance) },
      };
    },
  ),
  define("literal(700c)", "The same value as a small fraction or step, if it is exactly one.", typed, (args) => {
    const value = literal(args.text.text, args.unit ?? args.text.unit ?? "factor");
    return text((value && writeExact(value)) ?? null);
  }),
  define(
    "nearestOddLimit(10st, 9)",
    "The closest ratio within an odd limit, reduced to the octave.",
    { a: TARGET, limit: NUMBER },
    ({ a, limit }) => {
      const { fraction, octaves, deviationCents } = nearestOddLimit(a, limit);
      return {
        kind: "record",
        fields: { fraction: terms(fraction), octaves: integer(octaves), deviationCents: double(deviationCents) },
      };
    },
  ),
  define(
    "limitDenominator(pi, 1000)",
    "The closest fraction whose terms are within the bounds.",
    { x, maxDen, maxNum: optional(INTEGER) },
    (args) => terms(limitDenominator(args.x, args.maxDen, args.maxNum)),
  ),
  define(
    "firstWithin(pi, 0.001)",
    "The fraction of smallest denominator strictly within the tolerance.",
    { x, tolerance },
    (args) => terms(firstWithin(args.x, args.tolerance)),
  ),
  define(
    "farey(0.41, 4)",
    "For x from -1 to 1: firstWithin, or else the closest that maxDen allows.",
    { x, maxDen, tolerance },
    (args) => terms(farey(args.x, args.maxDen, args.tolerance)),
  ),
  define(
    "convergentByDigits(pi, 3)",
    "The last convergent whose denominator is at most 10^places.",
    { x, places, maxOrder },
    (args) => converted(convergentByDigits(args.x, args.places, args.maxOrder), terms),
  ),
  define(
    "convergentWithin(pi, 0.001)",
    "The first convergent that is off by at most the limit.",
    { x, limit: x, maxOrder },
    (args) => converted(convergentWithin(args.x, args.limit, args.maxOrder), terms),
  ),
  define(
    "convergentRelative(pi, 6)",
    "The first convergent that is right to about so many digits.",
    { x, places },
    (args) => converted(convergentRelative(args.x, args.places), terms),
  ),
  define("convergentRoundTrip(pi)", "The first convergent that is the same floating-point number.", { x }, (args) =>
    converted(convergentRoundTrip(args.x), terms),
  ),
  define(
    "simplest(1.75, 1.85, loOpen=true)",
    "The fraction of smallest denominator in a range.",
    { lo: x, hi: x, loOpen: optional(FLAG, "false"), hiOpen: optional(FLAG, "false") },
    ({ lo, hi, loOpen, hiOpen }) => terms(simplest(lo, hi, loOpen, hiOpen)),
  ),
  define(
    "bestInInterval(3.14, 3.135, 3.145)",
    "Of the shortest continued fractions in a range, the closest to the target.",
    { target: x, lo: x, hi: x, ...halfOpen },
    ({ target, lo, hi, loOpen, hiOpen }) => terms(bestInInterval(target, lo, hi, loOpen, hiOpen)),
  ),
  define(
    "bestFromDecimal(3.14)",
    "The best fraction that rounds to the typed digits.",
    { text: DECIMAL, ...halfOpen },
    (args) => terms(bestFromDecimal(args.text.text, args.loOpen, args.hiOpen)),
  ),
];
