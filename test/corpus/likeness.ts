import assert from "node:assert/strict";
import { findSimilar } from "../../server/src/features/compare";
import { wholeScale } from "../../server/src/notation/scl/scale";
import { archiveDocuments } from "./archive";

export function everyScaleIsFoundFromItsModes({ archive }) {
  const scales = [...archiveDocuments(archive)].map(({ name, document }) => ({
    file: name,
    description: "",
    pitches: wholeScale(document.file),
  }));
  const ascending = scales.filter(({ pitches }) =>
    pitches.every(({ cents }, index) => cents > (pitches[index - 1]?.cents ?? 0) + 0.01),
  );
  for (const scale of ascending.filter(({ pitches }) => pitches.length > 1)) {
    const [root, ...rest] = scale.pitches;
    const mode = [...rest.map((pitch) => pitch.deviation(root)), rest.at(-1)];
    assert.match(findSimilar(mode, [scale])[0]?.relation ?? "none", /^(same|mode)$/, scale.file);
  }
  const ptolemy = scales.find(({ file }) => file === "ptolemy.scl");
  const closest = findSimilar(ptolemy.pitches, scales).filter(({ relation }) => relation === "mode");
  assert.deepEqual(closest.map(({ file }) => file).sort(), ["indian-magrama.scl", "ptolemy_idiat.scl"]);
  return `${ascending.length} ascending scales`;
}
