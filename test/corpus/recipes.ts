import assert from "node:assert/strict";
import { typedPitch } from "../../server/src/model/typed-cents";
import { parseInterval } from "../../server/src/notation/expression/evaluate";
import { precisionOf } from "../../server/src/theory/structure/precision";
import { explained, randomScales } from "../support/recipes";
import { archiveDocuments } from "./archive";

export function scalesInCentsAreExplained({ archive }) {
  const scales = [...archiveDocuments(archive)]
    .map(({ name, document }) => ({ name, pitches: document.file.entries.map(typedPitch) }))
    .filter(({ pitches }) => pitches.some(({ cents }) => cents));
  let count = 0;
  for (const { name, pitches } of scales) {
    const recipe = explained(pitches);
    if (!recipe) continue;
    count++;
    const { tolerance } = precisionOf(pitches);
    recipe.pitches.forEach(({ interval, meant }, index) => {
      // A period typed in cents brings an error of its own.
      assert(Math.abs(interval.cents - pitches[index].interval.cents) <= 2 * tolerance, `${name}: pitch ${index + 1}`);
      if (meant) assert(Math.abs(parseInterval(meant).cents - interval.cents) < 1e-6, `${name}: ${meant}`);
    });
  }
  const report = `${count} of ${scales.length} (${((100 * count) / scales.length).toFixed(1)}%)`;
  assert(count >= 0.7 * scales.length, report);
  return report;
}

export function randomScalesRarelyGetARecipe() {
  const count = randomScales(18_000).filter(explained).length;
  assert(count <= 0.003 * 18_000, `${count} of 18,000`);
  return `${count} of 18,000`;
}
