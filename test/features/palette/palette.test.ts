import { describe, expect, test } from "vitest";
import { parseKeymap, parseScale } from "../../../server/src";
import { approximations } from "../../../server/src/features/palette/approximate";
import { calculation } from "../../../server/src/features/palette/calculate";
import { continuedFraction } from "../../../server/src/features/palette/continued-fraction";
import { newKeymap } from "../../../server/src/features/palette/new-keymap";
import { newScale } from "../../../server/src/features/palette/new-scale";
import { treeNode } from "../../../server/src/features/palette/tree";
import { DEFAULT_SETTINGS as settings } from "../../../server/src/model/settings";
import { finish } from "../../../server/src/math/work";
import { centsOf, mistakesIn, open, scl } from "../../support/documents";

const texts = ({ rows }, group) => rows.filter((row) => !group || row.group === group).map(({ text }) => text);

describe("Calculate", () => {
  test("each form has the text that a scale would need", () => {
    expect(finish(calculation("7:12:2", settings)).rows.slice(0, 4)).toMatchObject([
      { label: "cents", text: "700.000c", scl: "700.0" },
      { label: "factor", text: "1.498307", scl: "700.0" },
      { label: "nearest fraction", text: "3/2", detail: expect.stringContaining("−1.955¢") },
      { label: "odd limit", text: "3" },
    ]);
  });

  test.each(["386.3", "nearby(386.3)"])("%s asks whether cents were meant", (input) => {
    expect(finish(calculation(input, settings)).note).toContain("write 386.3c");
  });

  test.each(["7/4", "1.75", "968.826c"])("%s lists 7/4 once", (input) =>
    expect(texts(finish(calculation(input, settings))).filter((text) => text === "7/4")).toHaveLength(1),
  );

  test("an error points at its place", () =>
    expect(finish(calculation("3/2 * ?", settings)).error.pointer).toBe("3/2 * ▸?◂"));

  test.each([
    "sequence(20)",
    "neighborhood(3/2, 1000, 1000)",
    "neighborhood(7^11000/11^8926, 1, 5)",
    "path(20000)",
    "encode(20000)",
    "cfTerms(1\\12, 99)",
    "bySuperparticular(3/2, maxPrime=3)",
    "cfReciprocal(phi)",
  ])("%s says that it is cut off", (input) => expect(finish(calculation(input, settings)).note).toContain("cut off"));
});

describe("Approximate", () => {
  test("starts with the ladder", () => {
    expect(texts(finish(approximations("696.090", {}, settings)))).toEqual(["3/2", "112/75", "136/91", "148/99"]);
    expect(texts(finish(approximations("1.3333", {}, settings)))).toEqual(["4/3"]);
  });

  test("follows its options, and makes a table", () => {
    const listing = finish(
      approximations(
        "400c",
        { method: "nearby", tolerance: 15, primeLimit: 5, oddLimit: 81, order: "error" },
        settings,
      ),
    );
    expect(listing.rows).toMatchObject([
      { text: "81/64", label: "−7.820¢ · odd limit 81 · prime limit 3 · Pythagorean major third" },
      { text: "5/4" },
    ]);
    expect(listing.markdown.split("\n")[3]).toMatch(/^\| 5\/4 \| 386\.314¢ \| \+13\.686¢ \| 5 \| 5 \|/);
  });

  test("takes a large bare number as cents, and adds the obvious ratio where it is too far off", () => {
    const { rows, note } = finish(approximations("696.578", { method: "nearby" }, settings));
    expect(rows.at(-1)).toMatchObject({ text: "3/2", label: expect.stringMatching(/^−5\.377¢/) });
    expect(note).toContain("Taken as cents");
  });

  test("every method finds ratios near a fraction, the ladder first", () => {
    const { methods } = finish(approximations("", {}, settings));
    expect(methods[0].value).toBe("bestRatios");
    for (const { value } of methods)
      expect(finish(approximations("3/2", { method: value }, settings)).rows, value).not.toEqual([]);
  });
});

test("Continued Fraction gives terms and convergents", () => {
  const listing = finish(continuedFraction("355/113", settings));
  expect(texts(listing)).toEqual(["[3; 7, 16]", "3/1", "22/7", "355/113"]);
  expect(listing.rows.slice(2).map(({ label }) => label.split(" ")[0])).toEqual(["−0.697¢", "exact"]);
  expect(texts(finish(continuedFraction("pi", settings)))[0]).toMatch(/^\[3; 7, 15, 1, 292, /);
});

test("the tree gives a node's surroundings in each range", () => {
  const whole = finish(treeNode("7/4", "sternBrocot", settings));
  expect(["children", "parents", "code", "path"].map((group) => texts(whole, group))).toEqual([
    ["12/7", "9/5"],
    ["5/3", "2/1"],
    ["RLRR"],
    ["1/1", "2/1", "3/2", "5/3"],
  ]);
  expect(texts(finish(treeNode("7/4", "octaveReduced", settings)), "code")).toEqual(["RR"]);
  expect(texts(finish(treeNode("", "farey", settings)), "here")).toEqual(["1/2"]);
  expect(texts(finish(treeNode("RLL", "sternBrocot", settings)), "here")).toEqual(["4/3"]);
  expect(finish(treeNode("3/2", "farey", settings)).error.kind).toBe("range");
});

describe("New Scale", () => {
  test.each([
    [["equal", "4", "2/1"], "300.0 600.0 900.0 2/1"],
    [["equal", "2", "3"], "950.977500 3/1"],
    [["harmonic", "4", "8"], "5/4 3/2 7/4 2/1"],
    [["subharmonic", "4", "8"], "8/7 4/3 8/5 2/1"],
    [["generator", "3/2", "2", "7", "1"], "9/8 81/64 4/3 3/2 27/16 243/128 2/1"],
    [["generator", "3/2", "2", "other", "4", "0"], "9/8 3/2 27/16 2/1"],
    [["diamond", "5"], "6/5 5/4 4/3 3/2 8/5 5/3 2/1"],
    [["farey", "4"], "5/4 4/3 3/2 5/3 7/4 2/1"],
    [["sternBrocot", "2"], "4/3 3/2 5/3 2/1"],
    [["list", "1/1, 1.25; 500 702 cents [-2 0 0 1> 11\\12 3/2 * 4/3"], "5/4 500.0 702.0 7/4 1100.0 2/1"],
    [["list", "4:5:6:8"], "5/4 3/2 2/1"],
    [["list", "440Hz 660 Hz 880hz"], "3/2 2/1"],
    [["list", "C 264 Hz, E 330 Hz, G4 = 396Hz, A#/Bb: 462 Hz c'\t528 Hz"], "5/4 3/2 7/4 2/1"],
    [["list", "Cis 264Hz Es 330Hz H 495Hz C 528Hz"], "5/4 15/8 2/1"],
    [["list", "264Hz 297Hz 330Hz 352Hz 396Hz 440Hz 495Hz", "octave"], "9/8 5/4 4/3 3/2 5/3 15/8 2/1"],
    [["list", "264Hz 297Hz 330Hz 352Hz 396Hz 440Hz 495Hz", "last"], "9/8 5/4 4/3 3/2 5/3 15/8"],
    [["list", "264 330 396 528 Hz"], "5/4 3/2 2/1"],
    [["list", "264Hz,330Hz,528Hz"], "5/4 2/1"],
    [["list", "261.63Hz 392Hz 523.25Hz"], `${centsOf(392 / 261.63).toFixed(3)} 2/1`],
    [["list", "261.6256Hz 391.9954Hz 523.2512Hz"], `${centsOf(391.9954 / 261.6256).toFixed(6)} 2/1`],
    [["list", "264Hz 700 1200"], "700.0 2/1"],
    [["list", "264Hz 5/4 1.5 528Hz"], "5/4 3/2 2/1"],
    [["list", "9/8 5/4 4/3 3/2 5/3 15/8"], "9/8 5/4 4/3 3/2 5/3 15/8"],
    [["list", "14348907/8388608 2"], "929.325013 2/1"],
  ])("%j", (answers, expected) => {
    const { text, caveats } = newScale(answers);
    expect(
      parseScale(text)
        .pitches.map((pitch) => pitch.text)
        .join(" "),
    ).toBe(expected);
    expect([...caveats, ...mistakesIn(text, { settings: { targets: ["all"] } })]).toEqual([]);
  });

  test("the sizes offered for pure fifths are their moments of symmetry", () => {
    const { choices } = newScale(["generator", "3/2", "2/1"]).question;
    expect(choices.slice(0, 8).map(({ value }) => Number(value))).toEqual([2, 3, 5, 7, 12, 17, 29, 41]);
    expect(choices[3].detail).toContain("5L 2s");
  });

  test("it says which synths cannot take the file", () => {
    expect(newScale(["equal", "311", "2"]).caveats).toEqual([expect.stringContaining("ZynAddSubFX and Yoshimi")]);
  });

  test.each([
    [["equal", "0"], "from 1 to"],
    [["equal", "5", "1/2"], "larger than 1/1"],
    [["list", "3/2 fifth"], '"fifth"'],
    [["list", "386,3 702,0"], "comma"],
    [["list", "C 261.6, D 293.7"], "its unit"],
  ])("%j is refused", (answers, words) => expect(newScale(answers).error).toContain(words));
});

test("a new keyboard map is tuned by another key than that of 1/1, on every synth", () => {
  const major = scl("9/8", "5/4", "4/3", "3/2", "5/3", "15/8", "2/1");
  const { text, caveats } = newKeymap(open(major).document.file, ["white", "60", "A4=440"], settings);
  const hertzOf = (key) => parseKeymap(text).frequency(parseScale(major), key);
  expect([hertzOf(60), hertzOf(69)]).toEqual([expect.closeTo(264, 9), expect.closeTo(440, 9)]);
  expect(caveats).toEqual([]);
});

test.each([
  ["linear", 64, 360],
  ["white", 67, 360],
  ["nearest", 72, 480],
])("a new %s keyboard map plays key %d at %d Hz, on every synth", (layout, key, hz) => {
  const major = scl("9/8", "5/4", "4/3", "3/2", "5/3", "15/8", "2/1");
  const { text, caveats } = newKeymap(open(major).document.file, [layout, "60", "240"], settings);
  expect(parseKeymap(text).frequency(parseScale(major), key)).toBeCloseTo(hz, 9);
  expect(caveats).toEqual([]);
});
