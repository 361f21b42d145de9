import { expect, test } from "vitest";
import { newKeymap } from "../../../server/src/features/palette/new-keymap";
import { newScale } from "../../../server/src/features/palette/new-scale";
import { asPairedMap, asPairedScale } from "../../../server/src/model/saved-file";
import { DEFAULT_SETTINGS } from "../../../server/src/model/settings";
import { failuresOf } from "../../../server/src/synths/failures";
import { KEYMAP, kbm, open, problemsIn, scl } from "../../support/documents";

const MAJOR = scl("9/8", "5/4", "4/3", "3/2", "5/3", "15/8", "2/1");
const WHITE_KEYS = [0, 0, 1, 1, 2, 3, 3, 4, 4, 5, 5, 6];
const FROM_A = kbm({ reference: 69, octave: 7 }, ...WHITE_KEYS);
const FROM_C = kbm({ octave: 7 }, ...WHITE_KEYS);

function warnings(text, options, targets) {
  const problems = problemsIn(text, { ...options, settings: { targets } });
  return problems.filter(({ code }) => code === "not-portable").map(({ message }) => message);
}

function onMap(map, scale, targets, isUnseen = false) {
  const paired = scale && { ...asPairedScale(open(scale).document, "a.scl"), isUnseen };
  return warnings(map, { ...KEYMAP, paired }, targets);
}

function onScale(scale, map, targets, isUnseen = false) {
  return warnings(scale, { pairedMap: { ...asPairedMap(open(map, KEYMAP).document, "a.kbm"), isUnseen } }, targets);
}

test("a wrong key is told in hertz, once for the synths that share its cause", () => {
  // Nine keys up is taken for degree 9, 5/2, where 5/3 is meant: 440 · 2/3.
  expect(onMap(FROM_A, MAJOR, ["zynaddsubfx", "yoshimi"])).toEqual([
    expect.stringMatching(/^ZynAddSubFX and Yoshimi play A4 at 293\.33 Hz, not 440 Hz, because /),
  ]);
  expect(onScale(MAJOR, FROM_A, ["zynaddsubfx", "yoshimi"])).toEqual([]);
  expect(onMap(FROM_C, MAJOR, ["all"])).toEqual([]);
});

test("a map with no scale is warned of without figures", () => {
  expect(onMap(FROM_A, undefined, ["zynaddsubfx"])).toEqual([expect.stringContaining("can play other pitches")]);
  expect(onMap(FROM_C, undefined, ["all"])).toEqual([]);
});

test("a fix that depends on the scale is offered only with the scale", () => {
  const options = { ...KEYMAP, settings: { targets: ["zynaddsubfx"] } };
  expect(problemsIn(FROM_A, options)[0].fixes()).toEqual([]);
  const [fix] = problemsIn(FROM_A, { ...options, paired: asPairedScale(open(MAJOR).document, "a.scl") })[0].fixes();
  // C is 3/5 of A.
  expect(fix.title).toMatch(/ 264(\.0+)? Hz/);
});

test("a file speaks for a partner that is not on show", () => {
  const large = MAJOR.replace("3/2", "14348907/8388608");
  expect(onMap(FROM_C, large, ["zynaddsubfx"])).toEqual([]);
  expect(onMap(FROM_C, large, ["zynaddsubfx"], true)).toEqual([expect.stringMatching(/^In a\.scl, line 6: Zyn/)]);
  expect(onScale(MAJOR, FROM_A, ["yoshimi"], true)).toEqual([expect.stringMatching(/^In a\.kbm, line \d: Yoshimi/)]);
});

test("a refused partner hides nothing", () => {
  const misread = MAJOR.replace("3/2", "3/2 approx. G");
  expect(onScale(misread, FROM_C.replace(/6\n$/, "6 B\n"), ["surge"])).toHaveLength(1);
  expect(onMap(FROM_A, MAJOR.replace("9/8", "-5.0"), ["zynaddsubfx"])).toHaveLength(1);
});

test("a misread pitch that no key plays gives no warning", () => {
  const misread = scl("5/4", "3/2 approx. G", "2/1");
  expect(onScale(misread, kbm({ octave: 3 }, 0, 1, 1), ["surge"])).toEqual([]);
  expect(onScale(misread, kbm({ octave: 3 }, 0, 1, 2), ["surge"])).toHaveLength(1);
});

test("a difference with no recorded cause is still a failure", () => {
  const { file, pitches } = asPairedScale(open(scl("3/2", "2/1")).document, "");
  const flat = { load: () => ({ cents: [700, 1200], hertzOf: () => null, departures: [] }) };
  expect(failuresOf(flat, { scale: file, pitches })).toMatchObject([{ effect: { kind: "pitch", index: 0 } }]);
});

test.each([5, 7, 10, 12, 19, 31, 53])("new maps for %d-EDO suit every synth that can take them", (size) => {
  const { text, caveats } = newScale(["equal", String(size), "2"]);
  expect(caveats).toEqual([]);
  const { file } = open(text).document;
  for (const { value } of newKeymap(file, [], DEFAULT_SETTINGS).question.choices) {
    // Twelve keys over more degrees need an entry that is past the map's size, however they are spelled.
    const expected = value === "nearest" && size > 12 ? [expect.stringMatching(/^Yoshimi refuses the map/)] : [];
    expect(newKeymap(file, [value, "62", "293.6648"], DEFAULT_SETTINGS).caveats).toEqual(expected);
  }
});

test("a linear map of a large scale is spelled so that Vital plays it", () => {
  const { file } = open(newScale(["equal", "311", "2"]).text).document;
  const { caveats } = newKeymap(file, ["linear", "60", "261.6256"], DEFAULT_SETTINGS);
  expect(caveats[0]).toMatch(/^In the scale, line 3: /);
  expect(caveats.join()).not.toContain("Vital");
});

test("a new scale spells a ratio as cents where a synth would overflow", () => {
  const { text, caveats } = newScale(["list", "531441/524288 3/2 2"]);
  expect(text).toContain("! 531441/524288\n 23.460010\n 3/2\n");
  expect(caveats).toEqual([]);
});
