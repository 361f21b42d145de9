import { expect, test } from "vitest";
import { newScale } from "../../../server/src/features/palette/new-scale";
import { readDocument } from "../../../server/src/model/document";
import { recipeOf } from "../../../server/src/model/recipe";

const recipeMadeBy = (answers) => recipeOf(readDocument("scale", newScale(answers).text).file);

test.each([
  [["equal", "19", "2"], "equal", /19-EDO/],
  [["equal", "311", "2"], "equal", /311-EDO/],
  [["equal", "13", "3"], "equal", /13 equal .* 3\/1/],
  [["equal", "15", "1170c"], "equal", /78¢/],
  [["harmonic", "8", "16"], "just", /^harmonics 8 to 16/],
  [["subharmonic", "8", "16"], "just", /subharmonics 16 to 8/],
  [["generator", "3/2", "2", "12", "1"], "just", /pure fifths/],
  [["generator", "271.5c", "2", "other", "9", "2"], "generated", /271\.5¢.* 2 down/],
  [["generator", "443.1c", "3", "other", "9", "2"], "generated", /443\.1¢.* 3\/1/],
  [["meantone", "697c", "12", "3"], "generated", /697¢/],
  [["productSet", "1 3 5 7", "2", "35"], "just", /hexany.* 1, 3, 5, 7/],
  [["productSet", "1 3 5 7 11", "3", "15"], "just", /dekany.* 3 of 1, 3, 5, 7, 11/],
  [["productSet", "1 3 5 7 9 11", "3", "15"], "just", /eikosany.* 1, 3, 5, 7, 9, 11/],
  [["genus", "3 3 5 7", "3"], "just", /genus 3·3·5·7/],
  [["genus", "3 7 11", "1"], "just", /genus 3·7·11/],
  [["diamond", "11"], "just", /11-odd-limit/],
  [["farey", "6"], "just", /11-limit/],
  [["sternBrocot", "3"], "just", /7-limit/],
])("%j is recognised", (answers, kind, summary) => {
  expect(recipeMadeBy(answers)).toMatchObject({ kind, summary: expect.stringMatching(summary) });
});

test.each([
  ["1/4", "syntonic", 7],
  ["1/4", "syntonic", 12],
  ["1/4", "syntonic", 31],
  ["1/3", "syntonic", 19],
  ["2/7", "syntonic", 12],
  ["7/26", "syntonic", 12],
  ["1/11", "syntonic", 12],
  ["1/6", "Pythagorean", 12],
])("a meantone of %s %s comma and %i notes is recognised", (part, comma, size) => {
  const { kind, tempering } = recipeMadeBy(["meantone", `${part} ${comma}`, String(size), "3"]);
  expect([kind, tempering.comma, tempering.amount.toString()]).toEqual(["generated", comma, `-${part}`]);
});

test.each([
  ["own", /1\/5 Pythagorean.*1\/10 Pythagorean/],
  ["werckmeister3", /four .*1\/4 Pythagorean/],
  ["werckmeister4", /five .*1\/3 Pythagorean.*two widened/],
  ["werckmeister5", /five .*1\/4 Pythagorean.*one widened/],
  ["kirnberger3", /four .*1\/4 syntonic.*schisma/],
  ["vallotti", /1\/6 Pythagorean.*F–C–G–D–A–E–B/],
  ["young2", /1\/6 Pythagorean.*C–G–D–A–E–B–F♯/],
  ["neidhardt1", /four .*1\/6 Pythagorean.*four .*1\/12 Pythagorean/],
  ["kellner", /five .*1\/5 Pythagorean/],
  ["barnes", /six .*1\/6 Pythagorean.*B–F♯/],
])("the temperament %s is recognised by its fifths", (name, summary) => {
  const recipe = recipeMadeBy(["fifths", name, newScale(["fifths", name]).question.initial]);
  expect(recipe).toMatchObject({ kind: "fifths", summary: expect.stringMatching(summary) });
});
