import { describe, expect, test } from "vitest";
import { FACTS } from "../../../client/src/view/glossary";
import { headline } from "../../../server/src/model/scale-facts";
import { DEFAULT_SETTINGS as settings } from "../../../server/src/model/settings";
import { scaleFocus } from "../../../server/src/features/view/focus";
import { scaleView } from "../../../server/src/features/view/scale-view";
import { exportScale } from "../../../server/src/features/view/table-text";
import { MEANTONE_FIFTH, chainOf } from "../../support/chains";
import { open, scl } from "../../support/documents";

const scaleOf = (pitches) => open(scl(...pitches)).document.file;
const viewOf = (pitches) => scaleView(scaleOf(pitches), () => 0, settings);
const factsOf = (pitches) => Object.fromEntries(viewOf(pitches).facts.map(({ label, value }) => [label, value]));
const steps = (numbers, edo) => numbers.map((step) => ((1200 * step) / edo).toFixed(5));

const PTOLEMY = ["9/8", "5/4", "4/3", "3/2", "5/3", "15/8", "2/1"];
const PYTHAGORAS = ["9/8", "81/64", "4/3", "3/2", "27/16", "243/128", "2/1"];

describe("the analysis agrees with known facts", () => {
  test.each([
    [
      "the 12-EDO major scale",
      steps([2, 4, 5, 7, 9, 11, 12], 12),
      { Propriety: "proper", "Constant structure": "no", "Moment of symmetry": "5L 2s" },
    ],
    [
      "the Pythagorean diatonic",
      PYTHAGORAS,
      { Propriety: "improper", "Moment of symmetry": "5L 2s", "Prime limit": "3", "Constant structure": "yes" },
    ],
    [
      "Ptolemy's intense diatonic",
      PTOLEMY,
      { Propriety: "strictly proper", "Moment of symmetry": "no", "Prime limit": "5", "Odd limit": "15" },
    ],
    ["the melodic minor", steps([2, 3, 5, 7, 9, 11, 12], 12), { "Moment of symmetry": "no" }],
    [
      "the 19-EDO major scale",
      steps([3, 6, 8, 11, 14, 17, 19], 19),
      { Propriety: "strictly proper", "Best EDOs": expect.stringContaining("19 (exact)") },
    ],
  ])("%s", (_, pitches, facts) => expect(factsOf(pitches)).toMatchObject(facts));

  test("quarter-comma meantone is close to 31-EDO", () => {
    const fifth = 300 * Math.log2(5);
    const chain = [2, 4, -1, 1, 3, 5].map((fifths) => ((fifths * fifth + 1200) % 1200).toFixed(5));
    expect(factsOf([...chain, "2/1"])["Best EDOs"]).toContain("31 (±");
  });

  test("Bohlen-Pierce is close to 13 equal divisions of 3/1", () => {
    const pitches = "27/25 25/21 9/7 7/5 75/49 5/3 9/5 49/25 15/7 7/3 63/25 25/9 3/1".split(" ");
    expect(factsOf(pitches)["Period's divisions"]).toMatch(/^13 \(/);
  });

  test("the summary line", () =>
    expect(headline(scaleOf(PYTHAGORAS), settings)).toBe(
      "7 pitches · period 2/1 · 3-limit · Pythagorean: a chain of 6 pure fifths · 5L 2s",
    ));
});

test("one turn of the circle is the period, and the keyboard goes on past it", () => {
  const { pitches, keyboard, ticks } = viewOf(["9/4", "3/1"]);
  expect(pitches.map(({ turn }) => turn)).toEqual([0, expect.closeTo(Math.log(9 / 4) / Math.log(3)), 0]);
  expect(keyboard[3] / keyboard[0]).toBeCloseTo(27 / 4);
  expect(ticks).toHaveLength(20);
});

test("a broken line, no pitches and 3,600 pitches all give a view", () => {
  expect(viewOf(["5/4", "3/", "2/1"])).toMatchObject({
    pitches: [{}, { cents: "386.314" }, { cents: "" }, { step: "" }],
    notes: [expect.stringContaining("1 line")],
  });
  expect(viewOf([]).pitches).toHaveLength(1);
  const fine = steps(
    Array.from({ length: 3600 }, (_, index) => index + 1),
    3600,
  );
  expect(viewOf(fine).pitches).toHaveLength(3601);
  expect(scaleFocus(scaleOf(fine), 1800, settings).matrix.rows.map(({ degree }) => degree)).toContain(1800);
});

test("cents are rounded for the circle, and named where they are recognised", () => {
  expect(viewOf(["696.57843", "772.62743"]).pitches.slice(1)).toMatchObject([
    { short: "696.6", name: "" },
    { name: "25/16 · just augmented fifth" },
  ]);
});

test("the matrix wraps round the period", () => {
  const { rows } = scaleFocus(scaleOf(["5/4", "3/2", "2/1"]), 0, settings).matrix;
  expect(rows.map(({ cells }) => cells.map(({ text }) => text).join(" "))).toEqual([
    "5/4 3/2 2/1",
    "6/5 8/5 2/1",
    "4/3 5/3 2/1",
  ]);
});

test("the matrix ranks each column's intervals by their order", () => {
  const { rows } = scaleFocus(scaleOf(["10.0", "30.0", "1200.0"]), 0, settings).matrix;
  expect(rows.map(({ cells: [{ text, rank }] }) => [text, rank])).toEqual([
    ["10.0¢", 0],
    ["20.0¢", 0.5],
    ["1170.0¢", 1],
  ]);
});

describe("the matrix has one unit", () => {
  const matrixOf = (pitches) => scaleFocus(scaleOf(pitches), 0, settings).matrix;
  const column = ({ rows }, index) => rows.map(({ cells }) => `${cells[index].text} ${cells[index].converted}`);

  test("ratios for a just scale", () => {
    const matrix = matrixOf(["5/4", "3/2", "2/1"]);
    expect(matrix.unit).toBe("ratios");
    expect(column(matrix, 0)).toEqual(["5/4 386.3¢", "6/5 315.6¢", "4/3 498.0¢"]);
  });

  test("cents for a mixed one, where an interval is written alike however it was typed", () => {
    // The limma, 256/243, is 90.225¢.
    const matrix = matrixOf(["256/243", "180.450", "790.225", "2/1"]);
    expect(matrix.unit).toBe("cents");
    expect(column(matrix, 0)).toEqual(["90.2¢ 256/243", "90.2¢ 256/243", "609.8¢ ≈10/7", "409.8¢ ≈14/11"]);
    expect(matrix.rows.slice(0, 2).map(({ cells }) => cells[0].rank)).toEqual([0, 0]);
  });

  test("cents where a ratio is too long for a cell", () =>
    expect(column(matrixOf(["30000001/20000000", "2/1"]), 0)).toEqual(["702.0¢ 3/2", "498.0¢ 4/3"]));
});

test.each([
  ["a just scale", PTOLEMY, "Table Keyboard Matrix Lattice Tree Entropy"],
  ["meantone", chainOf(MEANTONE_FIFTH, -3, 12), "Table Keyboard Fifths Chain Matrix Entropy"],
  ["a measured scale", ["228.0", "484.0", "728.0", "960.0", "2/1"], "Table Keyboard Matrix Entropy"],
  ["12-EDO", steps([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12], 12), "Table Keyboard Fifths Entropy"],
  [
    "311-EDO",
    steps(
      Array.from({ length: 311 }, (_, index) => index + 1),
      311,
    ),
    "Table Keyboard",
  ],
  ["no pitches", [], "Table"],
])("the tabs that suit %s", (_, pitches, tabs) => expect(viewOf(pitches).tabs.join(" ")).toBe(tabs));

test("every fact is explained", () => {
  const labels = [PYTHAGORAS, ["9/7", "3/1"]].flatMap((pitches) => Object.keys(factsOf(pitches)));
  expect(new Set(labels)).toEqual(new Set(Object.keys(FACTS)));
});

test("the lattice joins pitches that differ by one prime", () => {
  const { nodes, edges } = viewOf(["5/4", "3/2", "15/8", "2/1"]).lattice;
  expect(edges.map(({ from, to, prime }) => `${nodes[from].text}·${prime}=${nodes[to].text}`)).toEqual([
    "1/1·3=3/2",
    "1/1·5=5/4",
    "5/4·3=15/8",
    "3/2·5=15/8",
  ]);
  expect(viewOf(["700.5"]).lattice.unavailable).toContain("just");
});

test("the tree shows each turn and the child passed by, and shortens a long way", () => {
  const path = (pitch) => scaleFocus(scaleOf([pitch]), 1, settings).tree.steps;
  expect(path("5/3").map(({ turn = "", text, sibling = "" }) => `${turn} ${text} ${sibling}`.trim())).toEqual([
    "1/1",
    "R 2/1 1/2",
    "L 3/2 3/1",
    "R 5/3 4/3",
  ]);
  expect(path("81/80").at(-1)).toMatchObject({ text: "81/80", error: "exact", skipped: "66 more" });
});

test("exported cells stay text", () => {
  const scale = scaleOf(['3/2 =HYPERLINK("x"),|']);
  expect(exportScale(scale, "csv", settings).split("\r\n")[2]).toBe(
    `1,"'3/2",701.955,"'3/2",392.44,"'=HYPERLINK(""x""),| · perfect fifth","'3/2 +0.000¢"`,
  );
  expect(exportScale(scale, "markdown", settings)).toContain(",\\| · perfect fifth |");
});
