import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { compareScales, findSimilar } from "../../server/src/features/compare";
import { Interval } from "../../server/src/math/interval";
import { parseInterval } from "../../server/src/notation/expression/evaluate";
import { forAll } from "../support/random";

const cents = (...values) => values.map((value) => Interval.fromCents(value));
const ratios = (text) => text.split(" ").map((ratio) => parseInterval(ratio));
const edo = (size) => cents(...Array.from({ length: size }, (_, step) => (1200 * (step + 1)) / size));
const MAJOR = cents(200, 400, 500, 700, 900, 1100, 1200);
const PTOLEMY = ratios("9/8 5/4 4/3 3/2 5/3 15/8 2/1");

describe("what B is to A", () => {
  test.each([
    ["rounded cents", PTOLEMY, cents(203.9, 386.3, 498, 702, 884.4, 1088.3, 1200), "same", 0],
    ["unsorted and doubled", MAJOR, cents(700, 1400, 200, -100, 400, 0, 500, 2100, 1200), "same", 0],
    ["descending", cents(500, 1200), cents(-700, -1200), "same", 0],
    ["off by just 0.1¢", cents(700, 1200), cents(700.1, 1200), "same", 0],
    ["the minor", PTOLEMY, ratios("9/8 6/5 27/20 3/2 8/5 9/5 2/1"), "mode", 5],
    ["a degree as the file counts it", cents(700, 400, 1200), cents(500, 900, 1200), "mode", 1],
    ["a stretched octave", MAJOR, cents(200, 400, 500, 700, 900, 1100, 1203), "near", 0],
    ["a rough Dorian", MAJOR, cents(204, 298, 500, 702, 900, 996, 1200), "near", 1],
    ["a minor triad", MAJOR, cents(300, 700, 1200), "subset", 1],
    ["12-EDO", MAJOR, edo(12), "superset", 0],
    ["another period", cents(400, 1200), cents(400, 1200, 1900), "different", 0],
    ["a comma apart", MAJOR, PTOLEMY, "different", 0],
    ["no pitches", [], MAJOR, "different", 0],
  ])("%s", (_, a, b, relation, degree) => expect(compareScales(a, b)).toMatchObject({ relation, degree }));

  test("a superset may hold the scale away from its own 1/1", () => {
    expect(compareScales(cents(400, 700, 1200), cents(50, 450, 750, 1200))).toMatchObject({
      relation: "superset",
      degree: 0,
      degreeOfB: 1,
      centsOfB: [400, 700, 1150, 1200],
    });
  });

  test("different scales pair each pitch of either with its nearest", () => {
    const { pitches, maxError } = compareScales(cents(400, 700, 1200), cents(380, 430, 690, 1200));
    expect(pitches.map(Object.values)).toEqual([
      [400, 380, -20],
      [400, 430, 30],
      [700, 690, -10],
      [1200, 1200, 0],
    ]);
    expect(maxError).toBe(30);
  });

  test("huge regular scales with one odd pitch are no burden", () => {
    const odd = edo(40_000).filter((_, index) => index < 9000 || index > 9020);
    expect(compareScales(odd, edo(20_000)).relation).toBe("different");
    expect(compareScales(edo(40_000), edo(20_000))).toMatchObject({ relation: "subset", degree: 0, maxError: 0 });
  });
});

test("ranks by relation, then error, then size", () => {
  const scales = {
    edo1200: edo(1200),
    triad: cents(400, 700, 1200),
    edo12: cents(100, 200.00001, 300, 400, 500, 600, 700, 800, 900, 1000, 1100, 1200),
    far: cents(204, 400, 500, 700, 900, 1100, 1200),
    edo7: edo(7),
    pentatonic: cents(200, 400, 700, 900, 1200),
    close: cents(201, 400, 500, 700, 900, 1100, 1200),
    dorian: cents(200, 300, 500, 700, 900, 1000, 1200),
    major: MAJOR,
  };
  const candidates = Object.entries(scales).map(([file, pitches]) => ({ file, description: "", pitches }));
  const ranked = findSimilar(MAJOR, candidates).map(({ file }) => file);
  expect(ranked).toEqual(["major", "dorian", "close", "far", "pentatonic", "triad", "edo12", "edo1200"]);
});

/** Tries every mode in full, in whole hundredths of a cent. */
function slowly(first, second, tolerance) {
  const sorted = (pitches) => [...new Set([0, ...pitches.map((each) => each % 120_000)])].sort((x, y) => x - y);
  const modes = (scale) => scale.map((root) => sorted(scale.map((each) => each - root + 120_000)));
  const apart = (x, y) => Math.max(...x.map((each, index) => Math.abs(each - y[index])));
  const outside = (part, whole) =>
    Math.max(...part.map((each) => Math.min(...[...whole, 120_000].map((other) => Math.abs(other - each)))));
  const [a, b] = [sorted(first), sorted(second)];
  const inStep = a.length === b.length ? modes(a).map((mode) => apart(mode, b)) : [];
  const ways = [
    ["same", inStep.slice(0, 1), 10],
    ["mode", inStep, 10],
    ["near", inStep, tolerance],
    ["subset", b.length < a.length ? modes(a).map((mode) => outside(b, mode)) : [], 10],
    ["superset", b.length > a.length ? modes(a).map((mode) => outside(mode, b)) : [], 10],
    ["superset", b.length > a.length ? modes(b).map((mode) => outside(a, mode)) : [], 10],
  ];
  const [relation, errors] = ways.find(([, each, limit]) => Math.min(...each) <= limit) ?? [
    "different",
    [Math.max(outside(a, b), outside(b, a))],
  ];
  const maxError = Math.min(...errors);
  return { relation, maxError: maxError / 100, start: errors.indexOf(maxError) };
}

test("agrees with trying every mode in full", () => {
  const pitch = fc.tuple(fc.integer({ min: 1, max: 5 }), fc.constantFrom(0, 0, 0, 0, 4, -7, 10, 300));
  const scale = fc
    .uniqueArray(pitch, { selector: ([step]) => step, maxLength: 5 })
    .map((pitches) => [...pitches.map(([step, off]) => step * 20_000 + off).sort((x, y) => x - y), 120_000]);
  const seen = new Set();
  const holds = (a, b, tolerance) => {
    const [first, second] = [a, b].map((pitches) => cents(...pitches.map((each) => each / 100)));
    const { relation, maxError, degree, degreeOfB, pitches } = compareScales(first, second, tolerance / 100);
    expect({ relation, maxError, start: degreeOfB ?? degree }).toEqual(slowly(a, b, tolerance));
    expect(Math.max(...pitches.map(({ difference }) => Math.abs(difference)))).toBe(maxError);
    seen.add(relation);
  };
  forAll([scale, scale, fc.constantFrom(0, 300, 500)], holds, 2000);
  expect(seen.size).toBe(6);
});
