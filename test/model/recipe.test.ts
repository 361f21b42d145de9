import { describe, expect, test } from "vitest";
import { inlayHints } from "../../server/src/features/hints";
import { findRecipe, recipeOf } from "../../server/src/model/recipe";
import { headline, scaleFacts } from "../../server/src/model/scale-facts";
import { actionsAt, applyAction, centsOf, codesIn, hoverText, open, scl } from "../support/documents";

const steps = (edo, decimals) =>
  Array.from({ length: edo }, (_, step) => ((1200 * (step + 1)) / edo).toFixed(decimals));
const titlesOn = (text) => actionsAt(`$0${text}`).map(({ title }) => title);

function hintsIn(source) {
  const { document, text, settings } = open(source);
  return inlayHints(document, { start: 0, end: text.length }, settings).map(({ label }) => label.trim());
}

describe("a scale with a recipe", () => {
  const rough = scl(...steps(19, 1));

  test("has it in its summary, hints and hovers", () => {
    const { document, settings } = open(rough);
    expect(headline(document.file, settings)).toBe("19 pitches · period 2/1 · 19-EDO");
    expect(hintsIn(rough).slice(0, 2)).toEqual(["1\\19", "2\\19"]);
    expect(hoverText(rough.replace("694.7", "69$04.7"))).toContain("this is 11\\19");
  });

  test("is searched once, even if a caller gives up", () => {
    const { file } = open(rough).document;
    findRecipe(file).next();
    expect(recipeOf(file).kind).toBe("equal");
    expect(recipeOf(file)).toBe(recipeOf(file));
  });

  test("loses it while a line is broken", () => {
    expect(recipeOf(open(rough.replace("694.7", "x")).document.file)).toBeUndefined();
  });

  test("is recomputed at full precision, once", () => {
    const result = applyAction(`$0${rough}`, "Recompute the scale from its recipe (largest change 0.047¢)");
    expect(result).toBe(["Test scale", "! 19-EDO", "19", ...steps(19, 6).slice(0, -1), "1200.0", ""].join("\n"));
    expect(titlesOn(result).join()).not.toContain("Recompute");
  });
});

describe("a scale measured in whole cents", () => {
  const measured = scl("232.0", "484.0", "716.0", "956.0", "1200.0");

  test("gets no ratio from its padding", () => {
    expect(hintsIn(measured)).toEqual(["2/1"]);
    expect(hoverText(measured.replace("484", "4$084"))).not.toMatch(/could be|this is/);
    expect(codesIn(measured)).not.toContain("exact-ratio");
  });

  test("gets no EDO from its rounding", () => {
    const { document, settings } = open(measured);
    const edos = scaleFacts(document.file, settings).find(({ label }) => label === "Best EDOs");
    expect(edos.value).not.toMatch(/300|exact/);
    expect(titlesOn(measured).join()).not.toContain("300-EDO");
  });
});

test("ratios are recognised through the zeros that pad a scale", () => {
  const padded = [5 / 4, 3 / 2, 7 / 4].map((ratio) => `${centsOf(ratio).toFixed(3)}00`);
  expect(codesIn(scl(...padded, "2/1")).filter((code) => code === "exact-ratio")).toHaveLength(3);
});

test("a just scale comes back whole from rough cents, by an action that is not preferred", () => {
  const ratios = ["16/15", "9/8", "6/5", "5/4", "4/3", "45/32", "3/2", "8/5", "5/3", "9/5", "15/8", "2/1"];
  const rough = ratios.map((ratio) => centsOf(ratio.split("/").reduce((p, q) => p / q)).toFixed(1));
  const action = actionsAt(`$0${scl(...rough)}`).find(({ title }) => title.startsWith("Recover the just scale"));
  expect(action.title).toBe("Recover the just scale (largest change 0.045¢)");
  expect(action.result).toBe(scl(...ratios));
  expect(action.confidence).toBeUndefined();
  expect(hintsIn(scl(...rough))).toEqual(ratios);
});
