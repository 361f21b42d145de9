import { describe, expect, it } from "vitest";
import { parseInterval } from "../../../server/src/notation/expression/evaluate";
import { precisionOf } from "../../../server/src/theory/structure/precision";
import { centsOf } from "../../support/documents";
import { explained, randomScales, typedScale } from "../../support/recipes";

const [FIFTH, SYNTONIC, PYTHAGOREAN] = [3 / 2, 81 / 80, 3 ** 12 / 2 ** 19].map(centsOf);

const inOctave = (sizes) => [
  ...sizes
    .map((size) => ((size % 1200) + 1200) % 1200)
    .filter((size) => size > 1e-6)
    .sort((a, b) => a - b),
  1200,
];
const stack = (size, from, count) => Array.from({ length: count }, (_, index) => (from + index) * size);
const circle = (...narrowings) =>
  inOctave(narrowings.map((_, last) => narrowings.slice(0, last + 1).reduce((sum, less) => sum + FIFTH - less, 0)));
const [P4, P6, S4] = [PYTHAGOREAN / 4, PYTHAGOREAN / 6, SYNTONIC / 4];

const EXAMPLES = [
  ["equal", "13 equal steps of 3/1, each 146.304¢", stack(centsOf(3) / 13, 1, 13)],
  ["equal", "18 equal steps of 78¢", stack(78, 1, 18)],
  ["equal", "14 notes of 24-EDO", [2, 4, 5, 7, 9, 11, 12, 14, 16, 17, 19, 21, 23, 24].map((step) => 50 * step)],
  ["equal", "12 notes of 31-EDO, in a chain of fifths", inOctave(stack((1200 * 18) / 31, -3, 12))],
  [
    "generated",
    "a chain of fifths narrowed by 1/4 syntonic comma, 3 down and 8 up",
    inOctave(stack(FIFTH - S4, -3, 12)),
  ],
  ["generated", "narrowed by 2/7 syntonic comma", inOctave(stack(FIFTH - (2 * SYNTONIC) / 7, -3, 12))],
  ["generated", "a chain of fifths of 695.493¢, 10 down and 8 up", inOctave(stack(600 + 300 / Math.PI, -10, 19))],
  [
    "generated",
    "notes from 2 chains of fifths of 704.123¢",
    inOctave(stack(704.12345, 0, 12).flatMap((size) => [size, size + 57.4321])),
  ],
  [
    "fifths",
    "four fifths narrowed by 1/4 Pythagorean comma (C–G–D–A, B–F♯), eight pure",
    circle(P4, P4, P4, 0, 0, P4, 0, 0, 0, 0, 0),
  ],
  [
    "fifths",
    "six fifths narrowed by 1/6 Pythagorean comma (F–C–G–D–A–E–B), six pure",
    circle(P6, P6, P6, P6, P6, 0, 0, 0, 0, 0, 0),
  ],
  [
    "fifths",
    "(C–G–D–A–E), one narrowed by a schisma (F♯–C♯), seven pure",
    circle(S4, S4, S4, S4, 0, 0, PYTHAGOREAN - SYNTONIC, 0, 0, 0, 0),
  ],
];

describe.each([3, 5])("a scale typed with %i decimals", (decimals) => {
  it.each(EXAMPLES)("is %s: %s", (kind, summary, sizes) => {
    const recipe = explained(typedScale(sizes, decimals));
    expect(recipe.kind).toBe(kind);
    expect(recipe.summary).toContain(summary);
    recipe.pitches.forEach(({ interval, meant }, index) => {
      expect(interval.cents).toBeCloseTo(sizes[index], 2);
      if (meant) expect(parseInterval(meant).cents).toBeCloseTo(sizes[index], 6);
    });
  });
});

it("names a tempered pitch by the simplest ratio near it", () => {
  const { pitches } = explained(typedScale(inOctave(stack(FIFTH - S4, -3, 12)), 1));
  expect(pitches[3].meant).toBe("5/4");
  expect(pitches[6]).toMatchObject({ meant: "3/2 / (81/80)^(1/4)", words: "3/2 less 1/4 syntonic comma" });
  expect(pitches[8].words).toBe("5/3 plus 1/4 syntonic comma");
});

it("takes precision from the whole scale, without padding or slips", () => {
  expect(precisionOf(typedScale([245, 476, 715, 946], 3)).decimals).toBe(0);
  expect(precisionOf(typedScale([192.18, 390.225, 696.09, 888.26999], 5)).decimals).toBe(3);
});

it.each([[[245, 476, 715, 946, 1200]], [[120, 265, 535, 670, 785, 955, 1200]], [[0]], [[-100, -1200]]])(
  "finds no recipe in %j",
  (sizes) => {
    expect(explained(typedScale(sizes, 3))).toBeUndefined();
  },
);

it("finds hardly any in random scales", () => {
  expect(randomScales(360).filter(explained).length).toBeLessThanOrEqual(1);
});
