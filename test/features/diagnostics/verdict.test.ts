import { expect, test } from "vitest";
import { synthVerdict } from "../../../server/src/features/diagnostics";
import { readDocument } from "../../../server/src/model/document";
import { asPairedMap, asPairedScale } from "../../../server/src/model/saved-file";
import { kbm, scl } from "../../support/documents";

const TRIAD = scl("5/4", "3/2", "2/1");

/** As asked from the scale, and from the map. */
function verdicts(scaleText, mapText) {
  const [scale, map] = [readDocument("scale", scaleText), readDocument("keymap", mapText)];
  scale.pairedMap = asPairedMap(map, "a.kbm");
  map.paired = asPairedScale(scale, "a.scl");
  return [synthVerdict(scale, "a.scl", ["surge"]), synthVerdict(map, "a.kbm", ["surge"])];
}

test("a sound pair gets the all-clear from either file", () => {
  expect(verdicts(TRIAD, kbm({}, 0, 1, 2))).toEqual(Array(2).fill("Surge XT will play a.scl and a.kbm as written."));
});

test("a scale alone is judged for each synth", () => {
  expect(synthVerdict(readDocument("scale", TRIAD), "a.scl", ["surge", "tune"])).toBe(
    "Surge XT and tune will play a.scl as written.",
  );
});

test.each([
  [TRIAD, kbm({}, 0, "1 E", 2), "Surge XT refuses the map"],
  [scl("5/4", "3/2 approx. G", "2/1"), kbm({}, 0, 1, 2), "Surge XT plays"],
])("a failure in one file is told from both", (scale, map, words) => {
  expect(verdicts(scale, map)).toEqual(Array(2).fill(expect.stringContaining(words)));
});

test.each([
  [scl("5/4", "3/0", "2/1"), kbm({}, 0, 1, 2)],
  [scl("5/4", "702", "2/1"), kbm({}, 0, 1, 2)],
  [TRIAD, "3\n0\n127\n"],
])("a mistake in either file leaves no all-clear", (scale, map) => {
  for (const verdict of verdicts(scale, map)) expect(verdict ?? "").not.toContain("as written");
});

test.each([
  ["keymap", kbm({}, 0, 1, 2), ["surge"]],
  ["markdown", "3/2", ["surge"]],
  ["scale", "object A {\n  def main(args: Array[String]) = println(1)\n}\n", ["surge"]],
  ["scale", TRIAD, []],
])("nothing is said of the %s %j for %j", (language, text, targets) => {
  expect(synthVerdict(readDocument(language, text), "a", targets)).toBeUndefined();
});
