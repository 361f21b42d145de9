import { ContinuedFraction } from "../../../math/continued-fraction";
import { MAX_TERMS, cfEvaluate, cfExact, cfFormat, cfReciprocal } from "../../../math/continued-fraction-values";
import { requireWhole } from "../../../math/errors";
import { Fraction } from "../../../math/fraction";
import { take, type Work } from "../../../math/work";
import { FORMULA_FUNCTION } from "../../../notation/expression/syntax";
import { FORMULA, type Formula } from "../formula";
import { converted, define, type CalculatorFunction } from "../function";
import { FRACTION, NUMBER, SOURCE, optional } from "../parameters";
import { NOTHING, double, termValue, terms, text, type Value } from "../value";

const source = SOURCE;
const x = optional(FRACTION);

function fixed(args: { source: ContinuedFraction; x: Fraction | undefined }): ContinuedFraction {
  return args.x ? args.source.at(args.x) : args.source;
}

function withException(index: number, exception: Formula | undefined, rule: Formula = () => Fraction.ONE): Formula {
  return (n, x) => (n === index && exception ? exception : rule)(n, x);
}

export const CONTINUED: CalculatorFunction[] = [
  define(
    `${FORMULA_FUNCTION}(a0=1, a=2, b=(2*n - 1)^2)`,
    "a₀ + b₁/(a₁ + b₂/(a₂ + …)), by lists or by formulas in n and x. What is left out is 1.",
    { a: optional(FORMULA), b: optional(FORMULA), a0: optional(FORMULA), b1: optional(FORMULA) },
    ({ a, b, a0, b1 }) => {
      const numerators = b || b1 ? withException(1, b1, b) : undefined;
      const ending = a?.isList || b?.isList ? "finite" : "endless";
      return { kind: "continued", fraction: new ContinuedFraction(withException(0, a0, a), numerators, ending) };
    },
  ),
  define(
    "cfTerms(sqrt(23), 5)",
    "The first n terms of a number, a square root, phi, e, pi or fourOverPi. General terms are pairs [a, b].",
    { source, n: optional(NUMBER, "10"), x },
    function* ({ n = 10, ...args }, collect): Work<Value> {
      requireWhole("n", n, 0, MAX_TERMS);
      const fraction = fixed(args);
      const found = yield* collect(take(fraction.terms(), n), (term) => termValue(term, fraction.isSimple));
      const ranOut = fraction.ending === "inexact" && found.items.length < n;
      return ranOut ? { ...found, note: "The list is cut off: later terms are beyond double precision." } : found;
    },
  ),
  define(
    "cfTerm(e, 8)",
    "The term at an index, counted from 0.",
    { source, index: NUMBER, x },
    ({ index, ...args }) => {
      requireWhole("index", index, 0, 100_000);
      const term = fixed(args).term(index);
      return term ? termValue(term, args.source.isSimple) : NOTHING;
    },
  ),
  define(
    "cfExact([3; 7, 16])",
    "The exact value of the first terms.",
    { source, steps: optional(NUMBER, "10"), x },
    (args) => converted(cfExact(fixed(args), args.steps), terms),
  ),
  define(
    "cfEvaluate(cf(a0=0, a=2*n - 1, b1=x, b=-x^2), x=1)",
    "The value, once a term changes it by no more than epsilon. The example is tan(1).",
    { source, x, epsilon: optional(NUMBER, "1e-15"), maxIterations: optional(NUMBER, "1000000") },
    (args) => converted(cfEvaluate(fixed(args), args.epsilon, args.maxIterations), double),
  ),
  define("cfFormat(355/113)", "The first terms as text.", { source, length: optional(NUMBER, "10"), x }, (args) =>
    text(cfFormat(fixed(args), args.length)),
  ),
  define("cfReciprocal([1; 2])", "The continued fraction of 1 over the value.", { source, x }, (args) =>
    converted(cfReciprocal(fixed(args)), (fraction) => ({ kind: "continued", fraction })),
  ),
];
