import { expect, test } from "vitest";
import { codesIn, scl } from "../../support/documents";
import { expectProblem } from "../../support/expect-problem";

test.each([
  ["«M3^5»", ["5/4"]],
  ["«M3_5h» third", ["5/4 third"]],
  ["«z7»", ["7/4"]],
  ["«yo 3rd»", ["5/4"]],
  ["«1o4»", ["11/8"]],
  ["«P5 + M3^5»", ["15/8"]],
  ["«vM3\\22»", ["381.818182"]],
  ["«^Eb4\\22»", ["327.272727"]],
  ["«Bb4^7» ! blue", ["7/4 ! blue"]],
  ["«F4[7]+»", ["21/16"]],
  ["«A4»", ["729/512", "27/16"]],
])("%s is a name where a pitch belongs", (line, fixed) => {
  const results = fixed.map((value) => scl(value, "2/1"));
  expectProblem("foreign-notation", scl(line, "2/1"), results);
});

test("a note is read in the user's system, from the tonic, and its fix is not made unasked", () => {
  const settings = { notation: "johnston", tonic: "F3" };
  const { fixes } = expectProblem("foreign-notation", scl("«E4»", "2/1"), [scl("15/8", "2/1")], { settings });
  expect(fixes()[0].confidence).toBeUndefined();
});

test("other words are no pitch, and a name after a value is a label", () => {
  for (const word of ["E", "P3", "take 2"]) expect(codesIn(scl(word, "2/1"))).toEqual(["invalid-pitch"]);
  expect(codesIn(scl("5/4 - M3", "3/2 P5", "2/1"))).toEqual([]);
});
