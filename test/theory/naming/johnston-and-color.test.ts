import fc from "fast-check";
import { expect, it } from "vitest";
import { Fraction } from "../../../server/src/math/fraction";
import { readColorSpoken } from "../../../server/src/theory/naming/color/read-spoken";
import { colorSpoken } from "../../../server/src/theory/naming/color/speak";
import { COLOR } from "../../../server/src/theory/naming/color/written";
import { JOHNSTON } from "../../../server/src/theory/naming/johnston";

const systems = {
  johnston: JOHNSTON.notes!,
  color: COLOR.intervals!,
  colorSpoken: { write: colorSpoken, read: readColorSpoken },
};

it.each<[keyof typeof systems, string, string | null]>([
  ["johnston", "5/4", "E4"],
  ["johnston", "27/16", "A4+"],
  ["johnston", "10/9", "D4-"],
  ["johnston", "7/4", "Bb4[7]"],
  ["johnston", "21/16", "F4[7]+"],
  ["johnston", "8/7", "D4[/7]-"],
  ["johnston", "11/8", "F4[11]"],
  ["johnston", "13/8", "Ab4[13]"],
  ["johnston", "17/16", "C#4[17]"],
  ["johnston", "23/16", "F#4[23]+"],
  ["johnston", "31/16", "B4[31]"],
  ["johnston", "77/64", "Eb4[7,11]"],
  ["johnston", "37/32", null],
  ["color", "3/2", "w5"],
  ["color", "81/64", "Lw3"],
  ["color", "256/243", "sw2"],
  ["color", "5/4", "y3"],
  ["color", "7/5", "zg5"],
  ["color", "11/8", "1o4"],
  ["color", "13/8", "3o6"],
  ["color", "17/16", "17o2"],
  ["color", "121/120", "1oog1"],
  ["color", "81/80", "g1"],
  ["color", "225/224", "ryy-2"],
  ["color", "531441/524288", "LLw-2"],
  ["color", "2048/2025", "sgg2"],
  ["color", "4/5", "-y3"],
  ["color", "5/2", "y10"],
  ["color", "5/1", "ccy3"],
  ["color", "15/4", "cy7"],
  ["color", "71/64", "71o2"],
  ["color", "4375/4374", "zyyyy1"],
  ["colorSpoken", "5/4", "yo 3rd"],
  ["colorSpoken", "7/5", "zogu 5th"],
  ["colorSpoken", "11/8", "ilo 4th"],
  ["colorSpoken", "81/64", "lawa 3rd"],
  ["colorSpoken", "50/49", "biruyo -2nd"],
  ["colorSpoken", "128/125", "trigu 2nd"],
  ["colorSpoken", "2401/2400", "bizozogu 3rd"],
  ["colorSpoken", "1029/1024", "latrizo 2nd"],
  ["colorSpoken", "343/300", "trizo-agugu 4th"],
  ["colorSpoken", "4375/4374", "zoquadyo 1sn"],
  ["colorSpoken", "23/16", "twetho 5th"],
  ["colorSpoken", "529/512", "bitwetho 2nd"],
  ["colorSpoken", "5/1", "cocoyo 3rd"],
  ["colorSpoken", "4/5", "descending yo 3rd"],
  ["colorSpoken", "10485760000/10460353203", "sasa-quadyo 2nd"],
  ["colorSpoken", "15625/15552", "tribiyo -2nd"],
  ["colorSpoken", "1331/1296", "trilo 1sn"],
  ["colorSpoken", "71/64", null],
])("%s names %s as %s", (system, ratio, name) => {
  const [p = "1", q = "1"] = ratio.split("/");
  expect(systems[system].write(Fraction.of(BigInt(p), BigInt(q))) ?? null).toBe(name);
});

it.each(Object.entries(systems))("reads back what %s writes", (_, { write, read }) => {
  const term = fc.array(fc.constantFrom(2n, 3n, 5n, 7n, 11n, 13n, 17n, 23n, 31n), { maxLength: 5 });
  const property = fc.property(term, term, fc.bigInt(1n, 3n), (above, below, power) => {
    const ratio = Fraction.of(
      above.reduce((a, b) => a * b, 1n),
      below.reduce((a, b) => a * b, 1n),
    ).pow(power);
    const name = write(ratio);
    fc.pre(name !== undefined);
    expect(read(name).toString()).toBe(ratio.toString());
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

it("says which part is wrong", () => {
  expect(() => systems.johnston.read("C4[9]")).toThrow('"9" in the brackets');
  expect(() => systems.color.read("15o3")).toThrow("15");
  expect(() => systems.color.read("y0")).toThrow("degree 0");
  expect(() => readColorSpoken("yoxo 3rd")).toThrow('"xo"');
});
