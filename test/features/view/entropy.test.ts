import { expect, test } from "vitest";
import { entropyCurve } from "../../../server/src/features/view";
import { open, scl } from "../../support/documents";

const curveOf = (...pitches) => entropyCurve(open(scl(...pitches)).document.file);

test("the fifth lies at the bottom of its valley, and the ticks enclose the curve", () => {
  const { curve, pitches, natsTicks, centsTicks } = curveOf("3/2", "2/1");
  expect(pitches[1].nats).toBeCloseTo(4.122, 2);
  const valley = curve.filter(({ cents }) => cents > 600 && cents < 800).toSorted((a, b) => a.nats - b.nats)[0];
  expect(valley.cents).toBe(702);
  expect(curve.every(({ nats }) => natsTicks[0] <= nats && nats <= natsTicks.at(-1))).toBe(true);
  expect(centsTicks).toEqual([0, 200, 400, 600, 800, 1000, 1200]);
});

test("the curve reaches a tritave, and covers an octave for an empty scale", () => {
  expect(curveOf("3/1").curve.at(-1).cents).toBeCloseTo(1901.955, 3);
  expect(curveOf().curve.at(-1).cents).toBe(1200);
});

test("pitches off the curve are counted, and broken lines skipped", () => {
  const { pitches, caption } = curveOf("1/2", "3/", "1000000/1", "2/1");
  expect(pitches.map(({ degree }) => degree)).toEqual([0, 4]);
  expect(caption).toContain("2 pitches");
});
