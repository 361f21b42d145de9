import { expect, test } from "vitest";
import { readTuningFile } from "../../server/src/notation/tuning-file";
import { plainScale } from "../../server/src/synths/plain-scale";
import { scl } from "../support/synth-load";

test("reads a plain scale, within a synth's limit, and gives each caller its own copy", () => {
  const file = readTuningFile(scl(" 701.955 G", "2/1"));
  plainScale(file)!.pop();
  expect(plainScale(file)).toEqual([701.955, 1200]);
  expect(plainScale(file, 1)).toBeUndefined();
});

test.each([
  scl("2/1"),
  scl("-5.0", "2/1"),
  scl("3/2!G", "2/1"),
  scl("3/2 a.b", "2/1"),
  scl("65536/59049", "2/1"),
  scl("3/2", "2/1") + "text",
  scl("3/2", "2/1").replace("A scale", ""),
  scl("3/2", "2/1").replaceAll("\n", "\r"),
])("leaves %j to each synth's own reader", (text) => {
  expect(plainScale(readTuningFile(text))).toBeUndefined();
});
