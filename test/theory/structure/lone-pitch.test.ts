import { expect, test } from "vitest";
import { recipeOf } from "../../../server/src/model/recipe";
import { open, scl } from "../../support/documents";

function summaryOf(steps, decimals) {
  const cents = steps.map((step) => ((1200 * step) / 70).toFixed(decimals) + (decimals === 0 ? "." : ""));
  return recipeOf(open(scl(...cents, "2/1")).document.file)?.summary;
}

test("7-EDO with one note moved is a subset of 70-EDO only where the decimals prove it", () => {
  const steps = [10, 20, 31, 40, 50, 60];
  expect(summaryOf(steps, 0)).toBeUndefined();
  expect(summaryOf(steps, 5)).toBe("7 notes of 70-EDO");
});
