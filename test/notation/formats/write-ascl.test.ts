import { expect, it } from "vitest";
import { justMajor, tableOf, written } from "../../support/key-tables";

const valuesOf = (lines: string[]) => lines.slice(4, 4 + Number(lines[2])).map((line) => line.trim());

it("folds the map into the scale", () => {
  const { lines, largestError } = written("ascl", justMajor());
  expect(valuesOf(lines).join(" ")).toBe("1/1 9/8 9/8 5/4 4/3 4/3 3/2 3/2 5/3 5/3 15/8 2/1");
  expect(lines.slice(-2)).toEqual(["! @ABL REFERENCE_PITCH 3 0 264.000000", "! @ABL NOTE_RANGE_BY_INDEX -2 0 8 7"]);
  expect(largestError).toBeLessThan(1e-6);
});

it("keeps a scale with a linear map, but for terms from 2³¹", () => {
  const { lines } = written("ascl", tableOf("2147483648/2147483647 701.955 2/1"));
  expect(valuesOf(lines)).toEqual(["0.000001", "701.955", "2/1"]);
  expect(lines.at(-1)).toBe("! @ABL NOTE_RANGE_BY_INDEX -17 0 25 1");
});

it("starts from the key below a silent middle note", () => {
  const map = { size: 3, degrees: [null, 0, 1], formalOctave: 2, referenceNote: 61 };
  const { lines } = written("ascl", tableOf("3/2 2/1", map));
  expect(valuesOf(lines)).toEqual(["4/3", "2/1", "2/1"]);
  expect(lines.at(-2)).toBe("! @ABL REFERENCE_PITCH 3 0 198.000000");
});

it("plays every key rightly when the formal octave is not the period", () => {
  const { largestError } = written("ascl", justMajor({ size: 2, degrees: [0, 1], formalOctave: 3 }));
  expect(largestError).toBeLessThan(1e-4);
});

it("quotes names, and starts twelve of them at C", () => {
  const noteNames = ["D", 'E"', "F#", "G", "A", "B", "C#"];
  const { lines } = written("ascl", justMajor({ middleNote: 62 }, { noteNames }));
  expect(lines.at(-3)).toBe(`! @ABL NOTE_NAMES "B " "C# " "D " "D " "E'' " "E'' " "F# " "G " "G " "A " "A " "B "`);
});

it("refuses a tuning that falls, and a map too long to write", () => {
  expect(() => written("ascl", tableOf("1/2"))).toThrow(/rises/);
  expect(() => written("ascl", justMajor({ size: 1e9 }))).toThrow(/10,000 keys/);
});
