import { expect, test } from "vitest";
import { recognized } from "../../server/src/theory/recognition";

const stepOf = (text) => recognized({ text, unit: "cents" }).value?.exactOctaves?.toString();

test.each(["484.00000", "228.000", "728.00000", "247.50000"])("round cents such as %s are no step", (text) =>
  expect(stepOf(text)).toBeUndefined(),
);

test.each([
  ["350.00000", "7/24"],
  ["960.00000", "4/5"],
  ["387.50000", "31/96"],
  ["696.77419", "18/31"],
])("%s is %s of an octave", (text, octaves) => expect(stepOf(text)).toBe(octaves));
