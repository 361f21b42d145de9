import { expect, test } from "vitest";
import { calculate } from "../../server/src/library";
import { temperedValue } from "../../server/src/theory/tempered";
import { MARKDOWN, centsOf, hoverText } from "../support/documents";
import { seededRandoms } from "../support/random";

const [SYNTONIC, PYTHAGOREAN] = [centsOf(81 / 80), centsOf(3 ** 12 / 2 ** 19)];

test.each([
  [centsOf(3 / 2) - SYNTONIC / 4, "3/2 less 1/4 syntonic comma"],
  [centsOf(3 / 2) - (2 * SYNTONIC) / 7, "3/2 less 2/7 syntonic comma"],
  [centsOf(3 / 2) - PYTHAGOREAN / 4, "3/2 less 1/4 Pythagorean comma"],
  [centsOf(4 / 3) + PYTHAGOREAN / 6, "4/3 plus 1/6 Pythagorean comma"],
  [centsOf(3) / 13, "13th root of 3/1"],
  [centsOf(3 / 2) / 2, "square root of 3/2"],
])("%f cents is %s", (cents, words) => {
  const found = temperedValue({ text: cents.toFixed(4), unit: "cents" });
  expect(found.words).toBe(words);
  expect(calculate(found.meant).cents).toBeCloseTo(cents, 8);
});

test.each(["696.6", "697", "701.955", "600.000", "-696.578"])("%s cents gets no such name", (text) => {
  expect(temperedValue({ text, unit: "cents" })).toBeUndefined();
});

test.each([0, 1, 2, 3, 5])("arbitrary cents at %i decimals are hardly ever named", (decimals) => {
  const texts = seededRandoms(decimals + 1, 2000).map((random) => (1200 * random).toFixed(decimals));
  expect(texts.filter((text) => temperedValue({ text, unit: "cents" })).length).toBeLessThanOrEqual(8);
});

test("Markdown names cents and factors", () => {
  expect(hoverText("A fifth of 696.$0578 cents.", MARKDOWN)).toContain("this is 3/2 less 1/4 syntonic comma");
  expect(hoverText("The ratio `1.22$04745`.", MARKDOWN)).toContain("this is square root of 3/2");
});
