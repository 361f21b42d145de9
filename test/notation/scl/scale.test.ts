import { expect, test } from "vitest";
import { parseKeymap, parseScale } from "../../../server/src";
import { centsOf, kbm, scl } from "../../support/documents";

test.each([
  ["408.", 408],
  ["-5.0", -5],
  [".5", 0.5],
  ["1.5", 1.5],
  ["2", 1200],
  ["1/2", -1200],
  ["10/20", -1200],
  ["100.0 cents", 100],
  ["5/4 E\\", centsOf(5 / 4)],
  ["3/2 ! 392.4 Hz", centsOf(3 / 2)],
  ["3/2!G", centsOf(3 / 2)],
  ["\t3/2 approx. G", centsOf(3 / 2)],
  [`3${"0".repeat(400)}/2${"0".repeat(400)}`, centsOf(3 / 2)],
])("the line %j", (line, cents) => {
  expect(parseScale(scl(line)).pitches[0].interval.cents).toBeCloseTo(cents, 9);
});

test.each([
  ["an empty description", "!\n\n1\n2/1", "", 1],
  ["a number for a description", "12\n1\n2/1", "12", 1],
  ["a description that starts like PLC source", "TYPE A pelog\n1\n2/1", "TYPE A pelog", 1],
  ["no pitches", "Silence\n0\n", "Silence", 0],
  ["text after the count and the pitches", "x\n 1 note\n2/1\n\n1987 edition\n! end", "x", 1],
])("a scale with %s is valid", (_, text, description, count) => {
  expect(parseScale(text)).toMatchObject({ description, pitches: { length: count }, diagnostics: [] });
});

test("a key's degree follows the pattern, the formal octave and the period", () => {
  const major = parseScale(scl("9/8", "5/4", "4/3", "3/2", "5/3", "15/8", "2/1"));
  const white = parseKeymap(
    kbm({ first: 21, reference: 81, hz: 880, octave: 7 }, 0, "x", 1, "x", 2, 3, "x", 4, "x", 5, "x", 6),
  );
  const hertz = (map, notes) =>
    notes.map((note) => map.frequency(major, note)).map((hz) => hz && Number(hz.toFixed(6)));
  expect(hertz(white, [20, 48, 59, 60, 61, 67, 69, 81])).toEqual([null, 132, 247.5, 264, null, 396, 440, 880]);
  expect(hertz(parseKeymap(kbm({ hz: 240 })), [53, 60, 61, 68])).toEqual([120, 240, 270, 540]);
  expect(hertz(parseKeymap(kbm({ size: 4, hz: 240, octave: 4 }, 0, -1, 8)), [61, 62, 63, 64])).toEqual([
    225,
    540,
    null,
    360,
  ]);
});
