import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { calculate as toJson, parseInterval } from "../../../server/src";
import { calculate, present } from "../../../server/src/features/calculator";
import { attempt } from "../../../server/src/math/errors";
import { finish } from "../../../server/src/math/work";
import { readSettings } from "../../../server/src/model/settings";
import { ABOUT_TUNING, MARKDOWN, codesIn, hoverText, scl } from "../../support/documents";

const rows = (input, settings = {}) => present(finish(calculate(input)), readSettings(settings));

test.each([
  ["P5 + M3^5", "15/8"],
  ["P8-P5", "4/3"],
  ["-M3^5", "4/5"],
  ["-1o4", "8/11"],
  ["(M3)^2", "6561/4096"],
  ["M3 ^ 2", "6561/4096"],
  ["y3 + g3", "3/2"],
  ["M2_5h,7h", "35/32"],
  ["A5^5,5", "25/16"],
  ["invert((A5^5,5))", "16/25"],
  ["repeat(M3^5, 2)", "25/16"],
  ["S4/S5", "128/125"],
  ["S9^2", "6561/6400"],
  ["S5..8", "10/9"],
  ['parse("yo 3rd") + parse("gu 3rd")', "3/2"],
  ['parse("perfect fifth")', "3/2"],
  ["note(A4, tonic=D4)", "3/2"],
  ["2E4", "20000/1"],
])("%s is %s", (input, ratio) => expect(toJson(input).ratio).toBe(ratio));

test.each([
  ["^m3\\22", 6 / 22],
  ["M3\\22", 8 / 22],
  ["vM3\\22 + ^m3\\22", 13 / 22],
  ["-~3\\24", -7 / 24],
  ["2^1\\12", 2 ** (1 / 12)],
])("%s is %d octaves", (input, octaves) => expect(parseInterval(input).octaves).toBeCloseTo(octaves, 12));

test.each([
  ["M3^2", "(M3)^2"],
  ["invert(A5^5,5)", "A5^25"],
  ["[M2_5h,7h]", "(M2_5h,7h)"],
  ["vM3", "\\"],
  ["S1", "2 or more"],
  ["S8..5", "rises"],
  ["E4^5", 'note("E4^5")'],
  ['note("F4[7]+")', "system=johnston"],
  ["y3\\22", "operator"],
  ["fjs(7\\12)", "Only a ratio"],
  ["upsAndDowns(3/2)", "one EDO"],
])("%s is refused with %s", (input, words) => expect(() => toJson(input)).toThrow(words));

test("an error points at the name", () => {
  expect(attempt(() => toJson("P5 + P3 + P4")).span).toEqual({ start: 5, end: 7 });
});

test("a step keeps the EDO that it was typed in", () => {
  expect(toJson("upsAndDowns(12\\12)")).toEqual(["P8\\12"]);
  expect(toJson("upsAndDowns(14\\24)")).toEqual(["P5\\24"]);
  expect(toJson("upsAndDowns(P5\\22 - vM3\\22)")).toEqual(["^m3\\22"]);
});

test("the list has each system once, and notes from the tonic", () => {
  const listed = rows("5/4", { tonic: "G4" });
  expect(
    listed
      .slice(-4)
      .map(({ text }) => text)
      .sort(),
  ).toEqual(["B4", "M3^5", "M3_5h", "y3"]);
  expect(new Set(listed.map(({ label }) => label)).size).toBe(listed.length);
  expect(rows("7\\22").at(-1)).toMatchObject({ text: "vM3\\22", label: "ups and downs" });
  expect(rows("386c").map(({ text }) => text)).not.toContain("M3^5");
});

test("A4 is a fourth first, and then a note", () => {
  const ratios = rows("A4").filter(({ label }) => label === "ratio");
  expect(ratios.map(({ text }) => text)).toEqual(["729/512", "27/16"]);
});

test("Markdown reads a symbol only in a code span of a tuning document", () => {
  expect(hoverText(`${ABOUT_TUNING}Take \`M$03^5\`.`, MARKDOWN)).toContain("5/4");
  expect(hoverText(`${ABOUT_TUNING}Take \`P$05 + M3^5\`.`, MARKDOWN)).toContain("15/8");
  expect(hoverText(`${ABOUT_TUNING}Take M$03 here.`, MARKDOWN)).toBeUndefined();
  expect(hoverText(`${ABOUT_TUNING}Take \`P$01-M3-P5\`.`, MARKDOWN)).toBeUndefined();
  expect(hoverText("Use an `M$03` screw.", MARKDOWN)).toBeUndefined();
});

test("no diagnostic rests on a symbol", () => {
  const table = "| ratio | cents |\n| - | - |\n| 3/2 | 702 |\n| 4/3 | 498 |\n| `M3` | 386 |\n";
  expect(codesIn(`${ABOUT_TUNING}\`P3\` and \`M3\` = 386 cents.\n\n${table}`, MARKDOWN)).toEqual([]);
  expect(codesIn(scl("5/4 - M3", "2/1"))).toEqual(codesIn(scl("5/4 - third", "2/1")));
});

test("an expression with a value without symbols has the same value with them", async () => {
  const numbers = ["1", "2", "3", "12", "1.5", "3/2", "7\\12", "1200c"];
  const letters = ["c", "e", "E", "d", "o", "A", "M", "v", "st", "oct", "ed", "edo", "rd", "pi", "fifth"];
  const signs = ["^", "-", "+", "*", "/", "\\", ":", " ", ",", "(", ")"];
  const piece = fc.constantFrom(...numbers, ...numbers, ...numbers, ...letters, ...signs);
  const frame = fc.constantFrom("#", "#", "invert(#)", "[#]", 'parse("#")', "-parse(#)");
  const texts = fc
    .sample(fc.tuple(frame, fc.array(piece, { minLength: 1, maxLength: 5 })), { seed: 14, numRuns: 3000 })
    .map(([around, pieces]) => around.replace("#", pieces.join("")));

  const plain = await libraryWithoutSymbols();
  expect(() => plain.calculate("P5")).toThrow();
  const valued = texts.flatMap((text) => {
    try {
      return [[text, plain.calculate(text)]];
    } catch (error) {
      if (error instanceof plain.RatioLensError) return [];
      throw error;
    }
  });

  expect(toJson("S9").ratio).toBe("81/80");
  expect(valued.length).toBeGreaterThan(500);
  expect(valued.map(([text]) => [text, toJson(text)])).toEqual(valued);
});

/** A copy of its own, since other files of tests share the loaded modules. */
async function libraryWithoutSymbols() {
  const path = "../../../server/src/notation/expression/symbols";
  vi.resetModules();
  vi.doMock(path, async (original) => ({
    ...(await original()),
    readSymbol: () => undefined,
    isAtSignedSymbol: () => false,
  }));
  const library = await import("../../../server/src");
  vi.doUnmock(path);
  vi.resetModules();
  return library;
}
