import fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  readUpsAndDowns,
  readUpsAndDownsNote,
  upsAndDowns,
  upsAndDownsNote,
  upsAndDownsSpoken,
} from "../../../server/src/theory/naming/ups-and-downs";

const DISPUTED = [1, 2, 3, 4, 6, 8, 9, 11, 13, 16, 18, 23];

describe("ups and downs", () => {
  it.each([
    [4, 12, ["M3\\12"]],
    [6, 12, ["A4\\12", "d5\\12"]],
    [7, 22, ["vM3\\22"]],
    [11, 22, ["vA4\\22", "^d5\\22"]],
    [7, 24, ["~3\\24"]],
    [1, 24, ["^1\\24", "vm2\\24"]],
    [9, 31, ["~3\\31"]],
    [13, 41, ["vM3\\41"]],
    [7, 53, ["^~2\\53"]],
    [2, 53, ["^^1\\53", "vvm2\\53"]],
    [3, 72, ["^^^1\\72", "vvvm2\\72"]],
    [23, 72, ["vM3\\72"]],
    [4, 15, ["^M2\\15", "^m3\\15"]],
    [2, 7, ["P3\\7"]],
    [35, 22, ["P12\\22"]],
    [-7, 22, ["-vM3\\22"]],
    [1, 19, ["A1\\19", "d2\\19"]],
    [13, 26, ["AA4\\26", "dd5\\26"]],
    [2, 43, ["vA1\\43", "^d2\\43"]],
  ])("names %i steps of %i", (steps, edo, names) => {
    expect(upsAndDowns(steps, edo)).toEqual(names);
  });

  it.each([
    [7, 22, ["downmajor 3rd"]],
    [18, 41, ["up 4th"]],
    [7, 53, ["upmid 2nd"]],
    [7, 12, ["perfect 5th"]],
    [2, 53, ["double-up 1sn", "double-down minor 2nd"]],
    [13, 26, ["2-aug 4th", "2-dim 5th"]],
    [-12, 12, ["descending perfect 8ve"]],
  ])("says %i steps of %i", (steps, edo, names) => {
    expect(upsAndDownsSpoken(steps, edo)).toEqual(names);
  });

  it.each([
    [-1, 41, ["vC4\\41"]],
    [5, 22, ["Eb4\\22"]],
    [13, 41, ["vE4\\41"]],
    [22, 41, ["^F#4\\41"]],
    [7, 24, ["^Eb4\\24", "vE4\\24"]],
  ])("gives the note of %i steps of %i", (steps, edo, names) => {
    expect(upsAndDownsNote(steps, edo)).toEqual(names);
  });

  it("stacks a note on the tonic and its arrows", () => {
    expect(upsAndDownsNote(7, 22, "A4")).toEqual(["vC#5\\22"]);
    expect(upsAndDownsNote(7, 22, "^D4\\22")).toEqual(["F#4\\22"]);
  });

  it("names no step of a disputed EDO, and none past the limits", () => {
    const edos = Array.from({ length: 400 }, (_, index) => index + 1);
    expect(edos.filter((edo) => upsAndDowns(1, edo).length === 0)).toEqual(DISPUTED);
    expect(
      [upsAndDowns(20_000, 1e6), upsAndDowns(1, 1e15), upsAndDowns(0.5, 12), upsAndDowns(1e20, 12)].flat(),
    ).toEqual([]);
  });

  it("reads every name back to its step", () => {
    const edos = fc
      .oneof(fc.integer({ min: 5, max: 72 }), fc.integer({ min: 5, max: 1200 }))
      .filter((edo) => !DISPUTED.includes(edo));
    const tonics = fc.constantFrom("C4", "F#3", "vBb2", "^^A4");
    const property = fc.property(fc.integer({ min: -2000, max: 2000 }), edos, tonics, (steps, edo, tonic) => {
      const intervals = upsAndDowns(steps, edo).map((name) => readUpsAndDowns(name));
      const notes = upsAndDownsNote(steps, edo, tonic).map((name) => readUpsAndDownsNote(name, tonic));
      expect(Math.min(intervals.length, notes.length)).toBeGreaterThan(0);
      for (const value of [...intervals, ...notes]) expect(value).toEqual({ steps, edo });
    });
    fc.assert(property, { seed: 22, numRuns: 2000 });
  });

  it.each([
    ["M3\\22", 8],
    ["^P4\\22", 10],
    ["M-3\\22", -8],
    ["~-3\\24", -7],
    ["v~2\\53", 6],
    ["m3\\7", 2],
    ["~4\\24", 11],
  ])("reads %s", (name, steps) => {
    expect(readUpsAndDowns(name).steps).toBe(steps);
  });

  it.each([
    ["vM3", /its EDO/],
    ["^vM3\\22", /both up and down/],
    ["^3\\22", /never perfect/],
    ["~8\\24", /no mid/],
    ["~3\\22", /between two steps/],
    ["M3\\16", /no agreed/],
    ["M3\\0", /from 1 to/],
    ["vM\\22", /degree/],
    ["5\\22", /quality or an arrow/],
  ])("says what is wrong with %s", (name, cause) => {
    expect(() => readUpsAndDowns(name)).toThrow(cause);
  });
});
