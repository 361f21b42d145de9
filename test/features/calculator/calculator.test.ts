import { expect, test } from "vitest";
import { calculate } from "../../../server/src";
import { FUNCTIONS } from "../../../server/src/features/calculator/functions";
import { suggest } from "../../../server/src/features/calculator/suggest";
import { NAME_VECTORS, VECTORS } from "../../support/vectors";

const CASES = [
  ["limitDenominator(pi, 1000)", "355/113"],
  ["byTreePath(1\\12, maxPrime=17)", ["17/16", "18/17", "35/33"]],
  ["nearby(400c, tolerance=15c, maxPrime=5, count=2, sortBy=error)", ["81/64", "5/4"]],
  ["bestRatios(696.09c)", ["3/2", "112/75", "136/91", "148/99"]],
  ["bestRatios(407.820c)", ["81/64"]],
  ["bestRatios(400c, oddLimit=15)", ["5/4"]],
  ["fraction(1.1)", "11/10"],
  ["double(0.1)", "3602879701896397/36028797018963968"],
  ["nearestDouble(1/3)", 1 / 3],
  ["negate(3/2)", "-3/2"],
  ["abs(-3/2)", "3/2"],
  ["floor(-7/3)", -3],
  ["ceiling(-7/3)", -2],
  ["truncate(-7/3)", -2],
  ["height(7/4)", 28],
  ["val(19, 5)", "<19 30 44]"],
  ["mapRatio(19, 128/125)", 1],
  ["temperingEdos(128/125, 12)", [3, 6, 9, 12]],
  ["consistencyLimit(29)", 15],
  ["sExpression(225/224)", "S15"],
  ["heights(8)", { benedetti: "8", tenney: 3, weil: 3, wilson: 6, gradus: 4 }],
  ["entropy(2/1)", expect.closeTo(3.324, 2)],
  ["factorize(81/80)", "3^4 / (2^4·5)"],
  ["primeLimit(1000000000000000000000000000000000000003 * 1000000000000000000000000000057)", "at least 65537"],
  ["reduce(7, period=3)", { cents: expect.closeTo(1466.871, 3), factor: 7 / 3, ratio: "7/3" }],
  ["sqrt(9/4)", { cents: expect.closeTo(701.955, 3), factor: 1.5, ratio: "3/2" }],
  ["repeat(1\\12, 12) * mediant(1, 2)", { cents: expect.closeTo(1901.955, 3), factor: 3, ratio: "3/1" }],
  ["1000/3 hz * 3/2", 500],
  ["8::4", { chord: ["1/1", "7/8", "3/4", "5/8", "1/2"] }],
  ["cfExact([3; 7, 16])", "355/113"],
  ["cfTerm(e, 8)", 6],
  ["cfTerms(cfReciprocal(sqrt(2)), 4)", [0, 1, 2, 2]],
  [
    "cfTerms(cfReciprocal(pi), 3)",
    [
      [0, 0],
      [3, 1],
      [6, 1],
    ],
  ],
  ["cfExact(cf(a=[1, 2], b=[0, 3]))", "5/2"],
  ["cfEvaluate(cf(a0=0, a=2*n - 1, b1=x, b=x^2), x=0.5)", expect.closeTo(Math.tanh(0.5), 12)],
  ["recognize(386.31400c)", { verdict: "none" }],
  ["path(4/3, range=[1/1, 1/0])", ["1/1", "1/0", "2/1", "3/2", "4/3"]],
  ["log2(8)", 3],
  ["log10(1000)", expect.closeTo(3, 12)],
  ["ln(e^2)", expect.closeTo(2, 12)],
  ["log(9, 3)", expect.closeTo(2, 12)],
  ["decode(RLL)", "4/3"],
];

test.each(CASES)("%s", (expression, expected) => expect(calculate(expression)).toEqual(expected));

test("every function has a test with an expected value", () => {
  const tested = [
    ...[...VECTORS, ...NAME_VECTORS].map(({ expression }) => expression),
    ...CASES.map(([expression]) => expression),
  ].join(" ");
  expect([...FUNCTIONS.keys()].filter((name) => !new RegExp(`\\b${name}\\(`).test(tested))).toEqual([]);
});

test.each([
  ["«nerby»(3/2)", "syntax", "Did you mean nearby?"],
  ["nearby(3/2, «maxprim»=7)", "syntax", "Did you mean maxPrime?"],
  ["«limitDenominator()»", "syntax", "needs x"],
  ["invert(2, «3»)", "syntax", "one argument too many"],
  ["1«,»5", "syntax", "comma"],
  ["3/2 * «»", "syntax", "1.5, 3/2, 7:12:2, 702c or 7\\12"],
  ["«3/2 + 4/3»", "syntax", "arith"],
  ["«constructor»(1)", "syntax", "not known"],
  ["«9^9^9»", "range", "10,000 digits"],
  ["2 * «parse('1,5')»", "syntax", "comma"],
  ["cfEvaluate(cf(a=«x»))", "range", "needs a value for x"],
  ["«nearby(3/2, tolerance=-1)»", "range", "0 or more"],
  ["nearby(«0»)", "range", "above zero"],
  ["«-3/2»", "not-positive", "above zero"],
])("%s is refused as %s", (marked, kind, words) => {
  const span = { start: marked.indexOf("«"), end: marked.indexOf("»") - 1 };
  expect(() => calculate(marked.replace(/[«»]/g, ""))).toThrow(
    expect.objectContaining({ kind, span, message: expect.stringContaining(words) }),
  );
});

test.each([
  ["limitD", "limitDenominator("],
  ["2 * treepa", "2 * byTreePath("],
  ["nearby(400c, tol", "nearby(400c, tolerance="],
])("%j suggests %j", (input, completed) => expect(suggest(input)[0].completed).toBe(completed));

test("a unit suggests nothing, and an open bracket its signature", () => {
  expect([suggest("702c"), suggest("702 c")]).toEqual([[], []]);
  expect(suggest("firstWithin(invert(2), ")).toMatchObject([{ signature: "firstWithin(x, tolerance=1e-6)" }]);
});
