import { expect, test } from "vitest";
import { SYNTHS } from "../../../server/src/protocol";
import { KEYMAP, codesIn, kbm, problemsIn, scl } from "../../support/documents";
import { expectProblem } from "../../support/expect-problem";

const sized = (size) => scl(...Array.from({ length: size }, (_, index) => `${100 + index}.25`));
const term = (bits, offset) => scl("9/8", `${2n ** BigInt(bits) + BigInt(offset)}/1`);
const pair = (line) => scl(line, "2/1");
const EIGHT_BIT = { saved: { name: "windows-1252", hasBom: false } };

// Each row: the synth, a text that it fails on, and the nearest that it does not.
test.each([
  ["surge", sized(0), sized(1)],
  ["surge", term(64, 0), term(63, -1)],
  ["surge", pair("3/2 approx. G"), pair("3/2 ! approx. G")],
  ["surge", kbm({ size: 3 }, 0, 1), kbm({}, 0, 1, "x"), KEYMAP],
  ["surge", kbm({}, 0, -1), kbm({}, 0, 1), KEYMAP],
  ["surge", kbm({}, 0, "X"), kbm({}, 0, "x"), KEYMAP],
  ["surge", kbm({}, 0, "x "), kbm({}, 0, "1 "), KEYMAP],
  ["surge", kbm({}, 0, "\t1"), kbm({}, 0, " 1"), KEYMAP],
  ["surge", kbm({}, 0, "1 ! D"), kbm({}, 0, "! D\n1"), KEYMAP],
  ["tune", "\n1\n2/1\n", "x\n1\n2/1\n"],
  ["tune", "Für\n1\n2/1\n", "Fur\n1\n2/1\n", EIGHT_BIT],
  ["tune", "x\r1\r2/1\r", "x\r\n1\r\n2/1\r\n"],
  ["tune", term(32, 0), term(32, -1)],
  ["tune", pair("3/2!G"), pair("3/2 !G")],
  ["tune", pair("700.0cents"), pair("700.0 cents")],
  ["tune", `${pair("3/2")}the end\n`, `${pair("3/2")}! the end\n`],
  ["zynaddsubfx", term(21, 0), term(21, -1)],
  ["zynaddsubfx", pair("-5.0"), pair("0.0")],
  ["zynaddsubfx", pair("700.0 ! near 3/2"), pair("3/2 ! is 3/2")],
  ["zynaddsubfx", sized(129), sized(128)],
  ["yoshimi", sized(1), sized(2)],
  ["yoshimi", sized(129), sized(128)],
  ["yoshimi", "\n2\n3/2\n2/1\n", pair("3/2")],
  ["yoshimi", pair("0.0"), pair("0.1")],
  ["yoshimi", pair("3/2 ! 392.4 Hz"), pair("3/2 ! 392 Hz")],
  ["sfizz", term(31, 0), term(31, -1)],
  ["sfizz", pair("3/2 ! 392.4 Hz"), pair("700.0 ! 392.4 Hz")],
  ["vital", term(31, 0), term(31, -1)],
  ["vital", kbm({}, 0, "x"), kbm({}, 0, 0), KEYMAP],
  ["vital", kbm({ octave: 1 }, 0, 2), kbm({ octave: 3 }, 0, 2), KEYMAP],
  ["lmms", term(31, 0), term(31, -1)],
  ["lmms", kbm({}, 0, -1), kbm({}, 0, 1), KEYMAP],
  ["lmms", kbm({ octave: 1 }, 0, 2), kbm({ octave: 3 }, 0, 2), KEYMAP],
])("what %s fails on, case %#", (target, failing, passing, options = {}) => {
  const found = (text, targets) =>
    problemsIn(text, { ...options, settings: { targets } }).filter(({ code }) => code === "not-portable");
  expect(found(failing, [target])).toMatchObject([
    { severity: "warning", message: expect.stringContaining(SYNTHS[target]) },
  ]);
  expect(found(passing, [target])).toEqual([]);
  expect(found(failing, [])).toEqual([]);
});

const ALL = { settings: { targets: ["all"] } };

test.each([
  [pair("3/2 «approx. G»"), [scl("! approx. G", "3/2", "2/1")], ALL],
  [pair("3/2«!G»"), [pair("3/2 !G")], { settings: { targets: ["tune"] } }],
  [pair("«14348907/8388608»"), [pair("929.325013")], ALL],
  [kbm({ size: "«3»", octave: 3 }, 0, 1), [kbm({}, 0, 1, "x")], { ...KEYMAP, settings: { targets: ["surge"] } }],
  [kbm({}, 0, "«1 ! D»"), [kbm({}, 0, "! D\n1")], { ...KEYMAP, ...ALL }],
])("the fix for %j", (marked, fixed, options) => void expectProblem("not-portable", marked, fixed, options));

test("one message says what each synth does", () => {
  expect(problemsIn(term(32, 0), ALL)[0].message).toContain(
    "sfizz and LMMS refuse the scale, and Vital gets no pitch for degree 2, because they cannot hold a term of 2³¹",
  );
  expect(codesIn(pair("3/2"), ALL)).toEqual([]);
});

test("Surge XT loads a map that ends in a blank line", () => {
  expect(codesIn(`${kbm({}, 0, 1)}\n`, { ...KEYMAP, settings: { targets: ["surge"] } })).toEqual([]);
});
