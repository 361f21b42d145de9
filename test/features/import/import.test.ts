import { zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { importTuning } from "../../../server/src/features/import";
import { exported, keysOf } from "../../support/imports";

const bytesOf = (content) =>
  typeof content === "string" ? new TextEncoder().encode(content) : Uint8Array.from(content);
const imported = (content, program) => importTuning(bytesOf(content), "test", program);
const pitchesOf = ({ scale }) => scale.trim().split("\n").slice(2);
const equalHertz = (key, cents = 0) => 440 * 2 ** ((key - 69 + cents / 100) / 12);
const JUST = "9/8 5/4 4/3 3/2 5/3 15/8 2/1";
const WHITE_KEYS = "12 0 127 60 69 440 7 0 x 1 x 2 3 x 4 x 5 x 6";

function expectKeys(result, expected, cents = 1e-5) {
  const hertz = keysOf(result);
  for (const [key, value] of Object.entries(expected))
    expect(Math.abs(1200 * Math.log2(hertz[key] / value)), `key ${key}`).toBeLessThan(cents);
}

describe.each(["tun", "syx", "syx-notes", "mid", "korg", "frequencies", "coll"])("%s", (format) => {
  test("a just scale on the white keys comes back with seven pitches", () => {
    const result = imported(exported(format, JUST, WHITE_KEYS));
    expect(pitchesOf(result)).toHaveLength(7);
    expectKeys(result, { 0: 8.25, 60: 264, 64: 330, 69: 440, 127: 12672 }, 0.0062);
    expect(keysOf(result)[61]).toBe(["frequencies", "coll"].includes(format) ? null : 264);
  });

  test("an equal step is repeated up to the octave", () => {
    const steps = Array.from({ length: 19 }, (_, index) => ((1200 * (index + 1)) / 19).toFixed(9));
    expect(pitchesOf(imported(exported(format, steps.join(" "))))).toEqual([...steps.slice(0, -1), "2/1"]);
  });

  test("a tritave is found between clamped keys, and does not drift", () => {
    const result = imported(exported(format, "9/7 7/5 5/3 9/5 7/3 3/1"));
    expect(pitchesOf(result)).toHaveLength(6);
    expectKeys(result, { 42: 264 / 27, 63: 440, 78: 264 * 27 }, 0.0062);
  });

  test("a map's range comes back", () => {
    const hertz = keysOf(imported(exported(format, JUST, "0 48 80 60 60 264 0")));
    expect([47, 53, 74, 81].map((key) => hertz[key])).toEqual([null, 132, 1056, null]);
  });

  test.each([0.3, 0.6, 0.9])("a file cut to %f of its length is refused", (share) => {
    const bytes = exported(format, JUST);
    expect(() => imported(bytes.slice(0, share * bytes.length))).toThrow(/cut short|^Line/);
  });
});

test("a table without a period keeps every step", () => {
  const result = imported(Array.from({ length: 128 }, (_, key) => 10 * (key + 1)).join("\n") + ";");
  expect(pitchesOf(result)).toHaveLength(127);
  expectKeys(result, { 0: 10, 60: 610, 127: 1280 }, 0.0062);
});

test("a short exact list repeats from its base frequency", () => {
  expectKeys(imported("[Exact Tuning]\rBaseFreq=8.25\rNOTE 1 = 701.955001 ; fifth\rnote 2=1200"), { 3: 24.75 });
});

test("formulas apply in order, and then the mapping", () => {
  const text = '[Functional Tuning]\nnote 1="#=0 *3 /2"\nnote 2="#>-2 %1200 ~999"\nnote 60="!264"\n';
  expectKeys(imported(text), { 59: 198, 60: 264, 61: 396, 62: 528 });
  expectKeys(imported(`${text}[Mapping]\nLoopSize=2\nKeyboard 1=0`), { 60: 264, 61: 264, 63: 528 });
});

test("one key that is a cent off is kept", () => {
  expectKeys(imported("[Tuning]\nnote 60=6001"), { 60: equalHertz(60, 1), 72: equalHertz(72) }, 0.0062);
});

test("octave offsets tune every octave", () => {
  const message = [0xf0, 0x7e, 0x7f, 8, 8, 3, 0x7f, 0x7f, 80, ...Array(11).fill(64), 0xf7];
  expectKeys(imported(message), { 48: equalHertz(48, 16), 69: 440 }, 0.0062);
});

test("several programs are offered, and one is read", () => {
  const bytes = [0xf0, 0x7f, 0, 8, 2, 3, 1, 69, 70, 0, 0, 0xf7, 0xf0, 0x7f, 0, 8, 7, 1, 2, 1, 69, 68, 64, 0, 0xf7];
  expect(imported(bytes).programs.map(({ value }) => value)).toEqual(["3", "130"]);
  expectKeys(imported(bytes, 130), { 69: equalHertz(68, 50) }, 0.0062);
  expect(() => imported(bytes, 4)).toThrow("no program 4");
});

test("a wrong checksum is only a note", () => {
  const bytes = exported("syx", JUST);
  bytes[406] ^= 0x7f;
  expect(imported(bytes).notes.join()).toContain("checksum");
});

const NEGATIVE_LENGTH = [0, 0xf0, 0x8f, 0xff, 0xff, 0xff, 0x79];
const MIDI_START = [...bytesOf("MThd\0\0\0\x06\0\0\0\x01\0\x60MTrk\0\0\0\x07")];

test.each([
  ["is empty", " \n"],
  ["is not a .tun", "Dear diary"],
  ["needs no import", "A scale\n1\n2/1"],
  ["holds no MIDI Tuning", [0xf0, 0x43, 0xf7]],
  ["cut short or damaged", [...MIDI_START, ...NEGATIVE_LENGTH]],
  ["refers to note -1", '[Functional Tuning]\nnote 0="#>-1"'],
  ["no finite frequency", '[Functional Tuning]\nnote 0="/0"'],
  ["limit of 100,000 steps", "[Functional Tuning]\n" + 'note 0="~999"\n'.repeat(800)],
  ["limit of 4 MB", new Uint8Array(2 ** 22 + 1)],
  ["limit of 16 MB", zipSync({ large: new Uint8Array(2 ** 24 + 1) }, { level: 1 })],
])("a bad file's message says: %s", (message, content) => {
  expect(() => imported(content)).toThrow(message);
});

test("the title is the comment under a program's banner", () => {
  expect(imported("; AnaMark tuning file\n; Pelog\n[Tuning]\nnote 60=6010").scale).toMatch(/^Pelog\n/);
});

describe("the other kinds of MTS message", () => {
  const name = Array(16).fill(0x41);
  const dump = (kind, content) => {
    const body = [0x7e, 0x7f, 0x08, kind, 1, 2, ...name, ...content];
    return [0xf0, ...body, body.reduce((sum, byte) => sum ^ byte), 0xf7];
  };
  // E is 25 cents sharp: a quarter of a key's 16,384 steps, or of an offset's 8,192.
  const words = Array.from({ length: 128 }, (_, key) => [key, key % 12 === 4 ? 0x20 : 0, 0]).flat();
  const whole = Array.from({ length: 12 }, (_, note) => (note === 4 ? 64 + 25 : 64));
  const fine = Array.from({ length: 12 }, (_, note) => [note === 4 ? 0x50 : 0x40, 0]).flat();

  test.each([
    ["04", dump(4, words)],
    ["05", dump(5, whole)],
    ["06", dump(6, fine)],
    ["09", [0xf0, 0x7e, 0x7f, 0x08, 0x09, 0x03, 0x7f, 0x7f, ...fine, 0xf7]],
  ])("%s", (_, bytes) => {
    const result = imported(bytes);
    expectKeys(result, { 52: equalHertz(52, 25), 60: equalHertz(60), 64: equalHertz(64, 25), 69: 440 });
    expect(result.notes.join()).not.toContain("checksum");
  });
});

test("a .tun of version 200, with a header and rounded cents", () => {
  const notes = Array.from({ length: 128 }, (_, key) => `note ${key} = ${((1200 * key) / 19 + 3000).toFixed(4)}`);
  const head = ["[Scale Begin]", 'Format= "AnaMark-TUN"', "FormatVersion= 200", "[Info]", 'Name = "Nineteen"'];
  const result = imported([...head, "[Exact Tuning]", "basefreq=8.0", ...notes, "[Scale End]"].join("\n"));
  expect(pitchesOf(result)).toHaveLength(19);
  expectKeys(result, { 57: 8 * 2 ** 5.5 }, 0.001);
});
