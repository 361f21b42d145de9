import { expect, test } from "vitest";
import { chain } from "../../../server/src/features/view/chain";
import { recipeOf } from "../../../server/src/model/recipe";
import { open, scl } from "../../support/documents";

test("parallel chains are not said to divide the octave", () => {
  const chainFrom = (start) => Array.from({ length: 9 }, (_, fifths) => (start + 704.096 * fifths) % 1200);
  const cents = [...chainFrom(0).slice(1), ...chainFrom(58.68)].sort((a, b) => a - b);
  const { document, settings } = open(scl(...cents.map((size) => size.toFixed(5)), "2/1"));
  const { caption } = chain(recipeOf(document.file), settings);
  expect(caption).toMatch(/within 2\/1\. The rows start multiples of 58\.68\d¢ apart/);
});
