import { expect, test } from "vitest";
import { noteNamesOf } from "../../server/src/model/note-names";
import { readSettings } from "../../server/src/model/settings";
import { open, scl } from "../support/documents";

const names = (pitches, settings = {}) =>
  noteNamesOf(open(scl(...pitches)).document.file, readSettings(settings))
    .map((name) => name ?? "?")
    .join(" ");
const steps = (edo, ...list) => list.map((step) => ((1200 * step) / edo).toFixed(5));

/** Twelve notes of quarter-comma meantone, from so many fifths below 1/1. */
function meantone(below) {
  const cents = Array.from({ length: 12 }, (_, index) => ((index - below) * 300 * Math.log2(5) + 12_000) % 1200);
  const rising = cents.toSorted((a, b) => a - b).slice(1);
  return [...rising.map((size) => size.toFixed(5)), "2/1"];
}

test("a scale within an EDO is named in ups and downs", () =>
  expect(names([...steps(22, 4, 7, 9, 13), "2/1"])).toBe("C4\\22 D4\\22 vE4\\22 F4\\22 G4\\22 C5\\22"));

test("a scale within 12-EDO uses each letter once where it can", () => {
  expect(names(steps(12, 2, 3, 5, 7, 8, 11, 12))).toBe("C4 D4 Eb4 F4 G4 Ab4 B4 C5");
  expect(names(steps(12, 2, 4, 5, 7, 9, 11, 12), { tonic: "F#3" })).toBe("F#3 G#3 A#3 B3 C#4 D#4 E#4 F#4");
  expect(names(steps(3, 1, 2, 3))).toBe("C4 E4 G#4 C5");
});

test("a meantone is spelled by its wolf", () => {
  expect(names(meantone(3))).toBe("C4 C#4 D4 Eb4 E4 F4 F#4 G4 G#4 A4 Bb4 B4 C5");
  expect(names(meantone(5))).toBe("C4 Db4 D4 Eb4 E4 F4 F#4 G4 Ab4 A4 Bb4 B4 C5");
});

test("a well temperament has ordinary letters, even where a pitch is a ratio", () => {
  const werckmeister = "256/243 192.18 32/27 390.225 4/3 1024/729 696.09 128/81 888.27 16/9 1092.18 2/1".split(" ");
  expect(names(werckmeister)).toBe("C4 C#4 D4 Eb4 E4 F4 F#4 G4 G#4 A4 Bb4 B4 C5");
  expect(names(werckmeister, { tonic: "A3" })).toBe("A3 Bb3 B3 C4 C#4 D4 Eb4 E4 F4 F#4 G4 G#4 A4");
});

test("a well temperament's widest fifth is no wolf", () => {
  const lindley = "94.135 196.09 296.09 392.18 496.09 592.18 698.045 796.09 894.135 16/9 1090.225 2/1".split(" ");
  expect(names(lindley)).toBe("C4 C#4 D4 Eb4 E4 F4 F#4 G4 G#4 A4 Bb4 B4 C5");
});

test("a very fine EDO gives no rows of arrows", () =>
  expect(names([...steps(631, 107, 203, 262, 369, 465, 572), "2/1"])).not.toContain("631"));
