import { expect, test } from "vitest";
import { inlayHints } from "../../../server/src/features/hints";
import { mapPiano, scaleView } from "../../../server/src/features/view";
import { asPairedMap, asPairedScale } from "../../../server/src/model/saved-file";
import { open, scl } from "../../support/documents";

const MAJOR = scl("9/8", "5/4", "4/3", "3/2", "5/3", "15/8", "2/1");
const WHITE_KEYS = "12\n21\n108\n60\n69\n440.0\n7\n0\nx\n1\nx\n2\n3\nx\n4\nx\n5\nx\n6\n";
const paired = asPairedScale(open(MAJOR).document, "major.scl");

function pianoOfMap(text, scale) {
  const { document, settings } = open(text, { language: "keymap" });
  return mapPiano(document.file, scale, (offset) => text.slice(0, offset).split("\n").length - 1, settings);
}

function pianoOfScale(text, mapText) {
  const { document, settings } = open(text);
  const map = mapText && asPairedMap(open(mapText, { language: "keymap" }).document, "white.kbm");
  return scaleView(document.file, () => 0, settings, map).piano;
}

function hintsOf(text, options) {
  const { document, settings } = open(text, { language: "keymap", ...options });
  return inlayHints(document, { start: 0, end: text.length }, settings).map(({ label }) => label.trim());
}

test("a key has its degree, frequency, offset and line", () => {
  const { keys } = pianoOfMap(WHITE_KEYS, paired);
  // C is 3/5 of 440 Hz, and 5/3 is 15.6¢ short of 900¢.
  expect(keys[60]).toMatchObject({ degree: 0, hertz: "264.00", offset: "+16¢", line: 7 });
  expect(keys[55]).toMatchObject({ degree: 4, hertz: "198.00", offset: "+18¢", line: 14 });
  expect(keys[61]).toMatchObject({ idle: "silent", line: 8 });
  expect(keys[20]).toMatchObject({ idle: "outside", line: 1 });
  expect(keys[109]).toMatchObject({ idle: "outside", line: 2 });
});

test("a scale takes its map, or else a degree a key, and a far key names the nearest note", () => {
  expect(pianoOfScale(MAJOR, WHITE_KEYS).keys[67].hz).toBeCloseTo(396, 9);
  expect(pianoOfScale(MAJOR).keys[62]).toMatchObject({ degree: 2, offset: "E4 −14" });
});

test("what cannot be known is left out, with the reason", () => {
  const unpaired = pianoOfMap(WHITE_KEYS);
  expect(unpaired.keys[74]).toEqual({ name: "D5", degree: 1, line: 9, words: "Key 74 (D5), degree 1" });
  expect(unpaired.notes[0]).toContain("needs a scale");
  const silentReference = pianoOfMap(WHITE_KEYS.replace("69", "70"), paired);
  expect(silentReference.keys.filter(({ hz }) => hz)).toEqual([]);
  expect(silentReference.notes[0]).toContain("reference note is silent");
  expect(pianoOfMap("12\n0\n", paired).keys).toEqual([]);
  expect(pianoOfScale(scl("3/0", "2/1")).keys).toEqual([]);
});

test("hints name a map's header values, and give each entry's key, pitch and frequency", () => {
  expect(hintsOf(WHITE_KEYS, { paired }).slice(0, 10)).toEqual([
    "map size",
    "first MIDI note · A0",
    "last MIDI note · C8",
    "middle note · C4",
    "reference note · A4",
    "reference frequency",
    "formal octave · 2/1",
    "key 60 (C4) · 1/1 · 264.00 Hz",
    "key 61 (C♯4) · silent",
    "key 62 (D4) · 9/8 · 297.00 Hz",
  ]);
  expect(hintsOf(`${WHITE_KEYS}7\n`).slice(-2)).toEqual(["key 71 (B4)", "unused"]);
  expect(hintsOf(WHITE_KEYS, { settings: { "inlayHints.scale": false } })).toEqual([]);
});
