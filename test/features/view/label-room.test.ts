import { expect, test } from "vitest";
import { labelTurns } from "../../../client/src/view/label-room";

const pitchesAt = (turns) => turns.map((turn) => ({ turn }));

function leastGap(labels) {
  const turns = [...labels.values()].sort((a, b) => a - b);
  return Math.min(...turns.map((turn, index) => (turns[index + 1] ?? turns[0] + 1) - turn));
}

test("labels with room stand at their pitches", () =>
  expect([...labelTurns(pitchesAt([0, 0.25, 0.6]), 0.1).values()]).toEqual([0, 0.25, 0.6]));

test("two close labels each give way by half, across the top too", () => {
  const [first, , last] = labelTurns(pitchesAt([0.02, 0.5, 0.98]), 0.1).values();
  expect([first, last]).toEqual([expect.closeTo(0.05), expect.closeTo(0.95)]);
});

test("all of Partch's 43 tones have a label, and no two touch", () => {
  const lowerHalf =
    "81/80 33/32 21/20 16/15 12/11 11/10 10/9 9/8 8/7 7/6 32/27 6/5 11/9 5/4 14/11 9/7 21/16 4/3 27/20 11/8 7/5"
      .split(" ")
      .map((ratio) => ratio.split("/"))
      .map(([p, q]) => Math.log2(p / q));
  const labels = labelTurns(pitchesAt([0, ...lowerHalf, ...lowerHalf.map((turn) => 1 - turn)]), 1 / 50);
  expect(labels.size).toBe(43);
  expect(leastGap(labels)).toBeGreaterThan(0.98 / 50);
});

test("of more labels than fit, some are left out", () => {
  const labels = labelTurns(pitchesAt(Array.from({ length: 96 }, (_, step) => step / 96)), 1 / 50);
  expect(labels.size).toBe(48);
  expect(leastGap(labels)).toBeCloseTo(1 / 48);
});
