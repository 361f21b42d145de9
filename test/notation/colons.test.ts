import { expect, test } from "vitest";
import { calculate } from "../../server/src";

const MAJOR = ["1/1", "5/4", "3/2"];
const MINOR = ["1/1", "6/5", "3/2"];

test.each([
  ["1:5/4:3/2", MAJOR],
  ["440Hz:550Hz:660Hz", MAJOR],
  ["1/(10:12:15)", MAJOR],
  ["1/6:1/5:1/4", MINOR],
  ["1/(4:5:6)", MINOR],
  ["(4:5:6)^-1", MINOR],
  ["1:1.26:1.5", ["1/1", "63/50", "3/2"]],
  ["1:3/2:5/2", ["1/1", "3/2", "5/2"]],
  ["1/4:1/5:1/6", ["1/1", "4/5", "2/3"]],
  ["1/(4:5:6:7)", ["1/1", "7/6", "7/5", "7/4"]],
])("%s is a chord", (input, chord) => expect(calculate(input)).toMatchObject({ chord }));

test.each([
  ["7/12:2", 2 ** (7 / 12)],
  ["1/3:2:3/2", 1.5 ** (1 / 6)],
  ["5/4:3/2", 1.5 ** 1.25],
  ["1.5:1", 1.5],
  ["2^(1/12):1", 2 ** (1 / 12)],
  ["440Hz:660Hz", 1.5],
])("%s is an interval", (input, factor) =>
  expect(calculate(input)).toEqual(expect.objectContaining({ factor: expect.closeTo(factor, 9) })),
);
