import { RatioLensError, grouped } from "../../../math/errors";
import { Fraction } from "../../../math/fraction";
import { operandsOf, type Expression } from "../../../notation/expression/syntax";
import { consistencyLimit, temperingEdos } from "../../../theory/temperament/edos";
import { harmonicEntropy } from "../../../theory/temperament/entropy";
import { heights } from "../../../theory/temperament/heights";
import { sExpression } from "../../../theory/temperament/s-expression";
import { formatVal, mapRatio, val } from "../../../theory/temperament/val";
import { define, type CalculatorFunction, type Parameter } from "../function";
import { INTEGER, INTERVAL, NUMBER, RATIO, optional } from "../parameters";
import { double, integer, list, text } from "../value";

/** `31` or `31edo`. */
const EDO: Parameter<number> = {
  read(argument) {
    const { value } = argument;
    if (value.kind !== "tuning") return Number(INTEGER.read(argument));
    if (value.equave.equals(Fraction.TWO)) return value.divisions;
    throw new RatioLensError("range", "An equal division of the octave is needed here.");
  },
};

/** An EDO, or one with warts in quotes. */
const VAL: Parameter<string | number> = {
  read(argument) {
    if (argument.value.kind === "text") return argument.value.text;
    if (argument.node.kind !== "unit") return EDO.read(argument);
    throw new RatioLensError("syntax", 'Put a val with warts in quotes, as in "17c". Without them this is a size.');
  },
};

/** A bare `702` is cents, while `3/2` and `7\12` are the intervals that they are anywhere. */
const SIZE_IN_CENTS: Parameter<number> = {
  read: (argument) => (isBareNumber(argument.node) ? NUMBER.read(argument) : INTERVAL.read(argument).cents),
};

/** `702` and `-50`. */
function isBareNumber(node: Expression): boolean {
  if (node.kind === "number") return true;
  return (node.kind === "negate" || node.kind === "group") && operandsOf(node).every(isBareNumber);
}

export const TEMPERAMENTS: CalculatorFunction[] = [
  define(
    'val("17c", primeLimit=5)',
    "The steps of an EDO (to 1,000,000) for each prime (to 1,000). Warts b to o retune the primes 3 to 47.",
    { val: VAL, primeLimit: optional(NUMBER) },
    (args) => text(formatVal(val(args.val, args.primeLimit))),
  ),
  define(
    "mapRatio(22, 81/80)",
    "The steps that a val gives a ratio. At 0 it tempers the ratio out.",
    { val: VAL, ratio: RATIO },
    (args) => integer(mapRatio(args.val, args.ratio)),
  ),
  define(
    "temperingEdos(81/80, upTo=31)",
    "The EDOs (to 10,000) whose patent val tempers out a comma.",
    { comma: RATIO, upTo: optional(NUMBER, "100") },
    ({ comma, upTo = 100 }) => {
      const edos = temperingEdos(comma, upTo);
      return list(edos.map(integer), edos.length ? undefined : `No EDO up to ${grouped(upTo)} tempers it out.`);
    },
  ),
  define(
    "consistencyLimit(31)",
    "The largest odd limit in which an EDO (to 1,000,000) is consistent.",
    { edo: EDO },
    ({ edo }) => integer(consistencyLimit(edo)),
  ),
  define(
    "sExpression(81/80)",
    "A ratio as one or two square superparticulars Sk = k²/(k²−1), if it has such a form.",
    { ratio: RATIO },
    ({ ratio }) => text(sExpression(ratio) ?? null),
  ),
  define(
    "heights(7/4)",
    "A ratio's Benedetti, Tenney, Weil and Wilson heights, and Euler's gradus.",
    { ratio: RATIO },
    ({ ratio }) => {
      const { benedetti, tenney, weil, wilson, gradus } = heights(ratio);
      return {
        kind: "record",
        fields: {
          benedetti: { kind: "integer", value: benedetti, asText: true },
          tenney: double(tenney),
          weil: double(weil),
          wilson: integer(wilson),
          gradus: integer(gradus),
        },
      };
    },
  ),
  define(
    "entropy(3/2)",
    "The harmonic entropy of an interval (to 13 octaves), in nats. A bare number is cents.",
    { cents: SIZE_IN_CENTS },
    ({ cents }) => double(harmonicEntropy(cents)),
  ),
];
