import assert from "node:assert/strict";
import { finish } from "../../server/src/math/work";
import { readScale } from "../../server/src/notation/scl/scale";
import { explainScale } from "../../server/src/theory/structure";
import { seededRandoms } from "../support/random";
import { archiveDocuments } from "./archive";

const percent = (share) => `${(100 * share).toFixed(2)}%`;

function explainCents(cents, decimals) {
  const lines = cents.map((value) => value.toFixed(decimals) + (decimals === 0 ? "." : ""));
  const { entries } = readScale(["", lines.length, ...lines].join("\n"));
  return finish(explainScale(entries.map(({ interval, text }) => ({ interval, cents: text }))));
}

export function justScalesComeBackFromRoughCents({ archive }) {
  const scales = [...archiveDocuments(archive)]
    .map(({ document }) => document.file.entries)
    .filter((entries) => entries.length >= 5 && entries.length <= 60 && entries.every(({ form }) => form !== "cents"));
  const reports = [
    [1, 0.78],
    [2, 0.88],
    [3, 0.86],
  ].map(([decimals, least]) => {
    let [whole, wrong] = [0, 0];
    for (const entries of scales) {
      const recipe = explainCents(
        entries.map(({ interval }) => interval.cents),
        decimals,
      );
      if (recipe?.kind !== "just") continue;
      const misses = entries.filter(({ interval }, index) => recipe.pitches[index].meant !== interval.ratio.toString());
      wrong += misses.length;
      if (misses.length === 0) whole++;
    }
    const [wholeShare, wrongShare] = [whole / scales.length, wrong / scales.flat().length];
    const text = `at ${decimals} decimals ${percent(wholeShare)} whole and ${percent(wrongShare)} of pitches wrong`;
    return { text, isMet: wholeShare >= least && wrongShare <= 0.002 };
  });
  const report = `${scales.length} scales; ${reports.map(({ text }) => text).join("; ")}`;
  assert(
    reports.every(({ isMet }) => isMet),
    report,
  );
  return report;
}

export function randomScalesAreRarelyJust() {
  const count = 9000;
  const randoms = seededRandoms(12, count * 18);
  let just = 0;
  for (let index = 0; index < count; index++) {
    const inner = randoms.slice(18 * index, 18 * index + 4 + (index % 15)).map((random) => 1200 * random);
    const decimals = Math.floor(index / 15) % 6;
    if (explainCents([...inner.sort((a, b) => a - b), 1200], decimals)?.kind === "just") just++;
  }
  assert(just / count <= 0.001, percent(just / count));
  return `${just} of ${count}`;
}
