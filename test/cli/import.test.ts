import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, ratioLens } from "../support/cli";

/** Five equal steps to the octave, with key 60 at 440 Hz. */
const hertzOf = (key) => 440 * 2 ** ((key - 60) / 5);
const KEYS = Array.from({ length: 128 }, (_, key) => key);
const TUN = `[Exact Tuning]\n${KEYS.map((key) => `note ${key}=${6900 + 240 * (key - 60)}\n`).join("")}`;
/** Program 3 puts key 69 half a semitone up, and program 5 a quarter. */
const TWO_PROGRAMS = Buffer.from("f07f7f0802030145454000f7" + "f07f7f0802050145452000f7", "hex");

function setUp(files, { onTestFinished }) {
  const cwd = folderWith(files, onTestFinished);
  const run = (...args) => ratioLens(args, { cwd });
  const keys = () => run("show", "out.scl", "--map", "out.kbm", "--format", "json").json()[0].keys;
  return {
    cwd,
    run,
    keys,
    names: () => readdirSync(cwd).sort(),
    text: (name) => readFileSync(join(cwd, name), "utf8"),
  };
}

test.for(["out", "out.scl"])("--output %s gives a scale and a map that play the file's pitches", (output, context) => {
  const { run, keys, names } = setUp({ "five.tun": TUN }, context);
  expect(run("import", "five.tun", "--output", output)).toMatchObject({
    status: 0,
    out: "Wrote out.scl and out.kbm.\n",
  });
  expect(names()).toEqual(["five.tun", "out.kbm", "out.scl"]);
  for (const { note, hz } of keys()) expect(hz / hertzOf(note)).toBeCloseTo(1, 6);
  expect(run("check", "--strict", "out.scl", "out.kbm").status).toBe(0);
});

test("standard input is read", (context) => {
  const { cwd, keys } = setUp({}, context);
  expect(ratioLens(["import", "-", "--output", "out"], { cwd, input: TUN }).status).toBe(0);
  expect(keys()[65].hz).toBeCloseTo(880, 3);
});

test.for(["out.scl", "out.kbm"])("%s is replaced only with --force", (name, context) => {
  const { run, names, text, keys } = setUp({ "five.tun": TUN, [name]: "mine" }, context);
  const refused = run("import", "five.tun", "--output", "out");
  expect(refused).toMatchObject({ status: 2, err: expect.stringMatching(`^${name}: already exists.*--force`) });
  expect([names(), text(name)]).toEqual([["five.tun", name], "mine"]);
  expect(run("import", "five.tun", "--output", "out", "--force").status).toBe(0);
  expect(keys()[60].hz).toBeCloseTo(440, 3);
});

test.for([{}, { "out.scl": "mine" }])("a map that cannot be written leaves the scale as it was: %j", (own, context) => {
  const { run, names, text } = setUp({ "five.tun": TUN, "out.kbm/inner": "", ...own }, context);
  const before = names();
  const { status, err } = run("import", "five.tun", "--output", "out", "--force");
  expect([status, names()]).toEqual([2, before]);
  expect(err).toMatch(/^out\.kbm: cannot be written.*No file is changed/);
  for (const [name, content] of Object.entries(own)) expect(text(name)).toBe(content);
});

test("several programs are listed, and --program takes one", (context) => {
  const { run, names, keys } = setUp({ "two.syx": TWO_PROGRAMS }, context);
  const { status, err } = run("import", "two.syx", "--output", "out");
  expect([status, names()]).toEqual([2, ["two.syx"]]);
  expect(err).toMatch(/--program 3 .*\n.*--program 5 /);
  expect(run("import", "two.syx", "--output", "out", "--program", "5").status).toBe(0);
  expect(keys()[69].hz).toBeCloseTo(440 * 2 ** (25 / 1200), 2);
});

test.for([
  ["an empty file", "", ["--output", "out"], 1],
  ["prose", "Dear reader,\nhello.\n", ["--output", "out"], 1],
  ["a cut-off dump", Buffer.from("f07e7f080100", "hex"), ["--output", "out"], 1],
  ["a folder for a name", TUN, ["--output", "./"], 2],
  ["a missing folder", TUN, ["--output", "absent/out"], 2],
])("%s gets one message, and nothing is written", ([, content, flags, expected], context) => {
  const { run, names } = setUp({ given: content }, context);
  const { status, out, err } = run("import", "given", ...flags);
  expect([status, out, err.trim().split("\n").length, names()]).toEqual([expected, "", 1, ["given"]]);
});
