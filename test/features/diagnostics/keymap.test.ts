import { expect, test } from "vitest";
import { Interval } from "../../../server/src";
import { frequencyOfKey, readKeymap, toKeymap } from "../../../server/src/notation/keymap";
import { KEYMAP, codesIn, kbm } from "../../support/documents";
import { expectProblem } from "../../support/expect-problem";

test.each([
  ["missing-value", "0\n0\n«127»\n", []],
  ["invalid-value", kbm({ middle: "«C4»" }), []],
  ["invalid-value", kbm({ size: "«-1»" }), []],
  ["invalid-value", kbm({}, 0, "«1.5»"), []],
  ["note-out-of-range", kbm({ last: "«128»" }), [kbm({})]],
  ["reversed-range", kbm({ first: "«127»", last: 0 }), [kbm({})]],
  ["not-positive", kbm({ hz: "«0.0»" }), []],
  ["decimal-comma", kbm({ hz: "«440,0»" }), [kbm({})]],
  ["unmapped-reference", kbm({ reference: "«61»" }, 0, "x"), []],
  ["unmapped-reference", kbm({ size: 2, reference: "«61»" }, 0), []],
  ["extra-entries", kbm({ size: 1 }, 0, "«1»"), [kbm({}, 0, 1)]],
  ["blank-line", kbm({ size: 2, octave: 2 }, 0, "«»", 1), [kbm({}, 0, 1)]],
])("%s in %j", (code, marked, fixed) => void expectProblem(code, marked, fixed, KEYMAP));

test("entries may repeat, be negative, exceed the scale or be left out", () => {
  expect(codesIn(kbm({ size: 9 }, 0, 0, -3, 99, "X"), KEYMAP)).toEqual([]);
});

test("a map for another size of scale is reported", () => {
  const edo = (size) => ({
    name: "a.scl",
    pitches: Array.from({ length: size }, (_, i) => Interval.fromCents((1200 * (i + 1)) / size)),
  });
  const marked = kbm({ octave: "«3»" }, 0, 1, 2);
  expectProblem("map-mismatch", marked, [], { ...KEYMAP, paired: edo(5) });
  expect(codesIn(marked, { ...KEYMAP, paired: edo(3) })).toEqual([]);
});

test("a formal octave of 0 is the scale's period", () => {
  const pitches = [1.5, 3].map((factor) => Interval.fromFactor(factor));
  const map = toKeymap(readKeymap("2\n0\n127\n60\n62\n300.0\n0\n0\n1\n"));
  expect([60, 61, 62, 64].map((key) => Math.round(frequencyOfKey(map, pitches, key)))).toEqual([100, 150, 300, 900]);
  const paired = { name: "a.scl", pitches };
  expectProblem("zero-octave", kbm({ octave: "«0»" }, 0, 1), [kbm({}, 0, 1)], { ...KEYMAP, paired });
  expectProblem("zero-octave", kbm({ octave: "«0»" }, 0, 1), [], KEYMAP);
  expect(codesIn(kbm({ octave: 0 }), KEYMAP)).toEqual([]);
});
