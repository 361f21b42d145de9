import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parseScale } from "../../server/src";
import { newScale } from "../../server/src/features/palette/new-scale";

const TEMPERAMENTS = {
  werckmeister3: "werck3",
  werckmeister4: "werck4",
  werckmeister5: "werck5",
  kirnberger3: "kirnberger",
  vallotti: "vallotti",
  young2: "young",
  neidhardt1: "neidhardt1",
  kellner: "kellner",
  barnes: "barnes",
};

const OTHERS = {
  meanquar: ["meantone", "1/4", "12", "3"],
  mean2sev: ["meantone", "2/7", "12", "3"],
  hexany1: ["productSet", "1 3 5 7", "2", "3"],
  dekany: ["productSet", "1 3 5 7 11", "2", "3"],
  eikosany: ["productSet", "1 3 5 7 9 11", "3", "15"],
  efg3357: ["genus", "3357", "3"],
};

export function newScalesMatchTheArchive({ archive }) {
  const offered = newScale(["fifths"]).question.choices.filter(({ value }) => value !== "own");
  const temperaments = offered.map(({ value }) => [
    TEMPERAMENTS[value],
    ["fifths", value, newScale(["fifths", value]).question.initial],
  ]);
  const cases = [...temperaments, ...Object.entries(OTHERS)];
  for (const [name, answers] of cases) {
    const expected = centsOf(readFileSync(join(archive, `${name}.scl`), "latin1"));
    const made = centsOf(newScale(answers).text);
    assert.equal(made.length, expected.length, name);
    for (const [index, cents] of made.entries())
      assert.ok(Math.abs(cents - expected[index]) < 1e-4, `${name}: ${cents} for ${expected[index]}`);
  }
  return `${cases.length} scales, within 0.0001 cents`;
}

function centsOf(text) {
  return parseScale(text).pitches.map(({ interval }) => interval.cents);
}
