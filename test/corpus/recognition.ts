import assert from "node:assert/strict";
import { actionsAt, scl } from "../support/documents";
import { seededRandoms } from "../support/random";
import { archiveDocuments } from "./archive";

const answers = new Map();

/** What Auto Fix would put in place of these cents, if anything. */
function preferredFix(cents) {
  if (!answers.has(cents)) {
    const actions = actionsAt(scl(`$0${cents} cents`), { only: ["quickfix"] });
    answers.set(cents, actions.find(({ confidence }) => confidence)?.edits[0].text);
  }
  return answers.get(cents);
}

const percent = (share) => `${(100 * share).toFixed(2)}%`;

export function ratiosComeBackFromTheirCents({ archive }) {
  const lines = [...archiveDocuments(archive)].flatMap(({ document }) =>
    document.file.entries.filter(({ form }) => form !== "cents"),
  );
  const reports = [
    [5, 0.98],
    [3, 0.93],
  ].map(([decimals, least]) => {
    const outcomes = lines.map(({ interval }) => [
      preferredFix(interval.cents.toFixed(decimals)),
      interval.ratio.toString(),
    ]);
    const right = outcomes.filter(([fix, original]) => fix === original).length / lines.length;
    const wrong = outcomes.filter(([fix, original]) => fix && fix !== original).length / lines.length;
    const report = `at ${decimals} decimals ${percent(right)} right and ${percent(wrong)} another ratio`;
    assert(right >= least && wrong <= 0.005, report);
    return report;
  });
  return `${lines.length} ratio lines; ${reports.join("; ")}`;
}

export function randomCentsRarelyGetARatio() {
  const share = seededRandoms(1, 20_000).filter((random) => preferredFix((1200 * random).toFixed(5))).length / 20_000;
  assert(share <= 0.005, percent(share));
  return `${percent(share)} of 20,000`;
}
