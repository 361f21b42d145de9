import { expect, test } from "vitest";
import { atof, atoi, scanFloat, scanInt, scanLong } from "../../server/src/synths/c-numbers";

test.each([
  [" \t+12 notes", 12],
  ["-3.9", -3],
  ["x", 0],
  ["\u00a07", 0],
  ["2147483648", -(2 ** 31)],
  ["4294967301", 5],
  ["9007199254740993", 1],
  ["99999999999999999999", -1],
])("atoi(%j) is %d", (text, value) => expect(atoi(text)).toBe(value));

test.each([
  ["701.955G", 701.955],
  [" -.5", -0.5],
  ["1.2e2", 120],
  ["386.3E", 386.3],
  ["1,5", 1],
  [".", 0],
])("atof(%j) is %d", (text, value) => expect(atof(text)).toBe(value));

test("a scan says where it stopped, or that there is no number", () => {
  expect(scanLong("3/ 4294967296 C", 2)).toEqual({ value: 2 ** 32, end: 13 });
  expect(scanFloat(" 5. c")).toEqual({ value: 5, end: 3 });
  expect(scanInt("- 1")).toBeUndefined();
});
