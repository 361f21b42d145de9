import { createHash } from "node:crypto";
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { folderWith, projectText, ratioLens } from "../support/cli";

const MAP = projectText("examples/just-major.kbm");
const TRIAD = "Triad\n3\n5/4\n3/2\n2/1\n";
const cwd = folderWith(
  {
    "just-major.scl": projectText("examples/just-major.scl"),
    "just-major.kbm": MAP,
    "triad.scl": TRIAD,
    "own.ascl": `${TRIAD}! @ABL NOTE_NAMES "Sa" "Ga" "Pa"\n! @ABL REFERENCE_PITCH 4 2 600\n`,
    "broken.scl": TRIAD.replace("3/2", "3/0"),
    "broken.kbm": MAP.replace("440.0", "fast"),
    "terminal.cjs": "process.stdout.isTTY = true;",
    "out/kept.txt": "mine",
  },
  afterAll,
);
const run = (line, options) => ratioLens(["export", ...line.split(" ")], { cwd, ...options });
const hertz = (line, options) => run(`${line} --to frequencies`, options).out.split("\n").map(Number);

test("the map beside a scale is used and named, unless it is declined", () => {
  const { status, bytes, err } = run("just-major.scl --to syx");
  expect(status).toBe(0);
  expect(createHash("sha256").update(bytes).digest("hex")).toMatch(/^c06da414b7e7882b/);
  expect(err).toMatch(/^The keys follow just-major.kbm. Filled 53 silent keys.*largest error.* 0\.00[1-3]¢/);
  expect(hertz("just-major.scl --no-map")[60]).toBeCloseTo(440 * 2 ** (-9 / 12), 5);
});

test("another key than that of 1/1 is tuned to a frequency", () => {
  expect(hertz("- --frequency D4=450", { input: TRIAD }).slice(60, 64)).toEqual([300, 375, 450, 600]);
  expect(run("- --to tun --frequency D4=450", { input: TRIAD }).err).toContain(
    "1/1 is key 60 (C4), and key 62 (D4) is at 450.00 Hz.",
  );
});

test("a key and a frequency place 1/1", () => {
  expect(hertz("- --key 69", { input: TRIAD }).slice(68, 73)).toEqual([330, 440, 550, 660, 880]);
  expect(hertz("just-major.scl --key 57 --frequency 216").slice(57, 59)).toEqual([216, 243]);
});

test("an .ascl brings its own pitch and names, and one that we wrote keeps its keys", () => {
  expect(hertz("own.ascl").slice(60, 66)).toEqual([200, 250, 300, 400, 500, 600]);
  expect(run("own.ascl --to reaper").out).toMatch(/^61 Ga/m);
  run("triad.scl --to ascl --key 62 --frequency 300 --output placed.ascl");
  expect(hertz("placed.ascl").slice(62, 64)).toEqual([300, 375]);
});

test("a file is replaced only with --force, and nothing is left beside it", () => {
  const line = "triad.scl --to tun --output out/kept.txt";
  const kept = () => readFileSync(join(cwd, "out/kept.txt"), "utf8");
  expect(run(line)).toMatchObject({ status: 2, err: expect.stringContaining("--force") });
  expect(kept()).toBe("mine");
  expect(run(`${line} --force`)).toMatchObject({ status: 0, out: "" });
  expect(kept()).toContain("note 60=6000.000000");
  expect(readdirSync(join(cwd, "out"))).toEqual(["kept.txt"]);
});

test.each([
  ["broken.scl --no-map --to tun", 1, /^broken.scl: line 4: /],
  ["triad.scl --map broken.kbm --to tun", 1, /^broken.kbm: line 11: /],
  ["triad.scl --to offsets", 1, /12|twelve|octave/],
  ["missing.scl --to tun", 2, /cannot be read/],
  ["just-major.kbm --to tun", 2, /is not a scale/],
  ["triad.scl --to wav", 2, /is no format. Use tun, /],
  ["triad.scl --to tun --device 1", 2, /--device means nothing/],
  ["triad.scl --to syx --program 128", 2, /0 to 127/],
  ["triad.scl --to tun --map just-major.kbm --key 60", 2, /either --map/],
])("%s is refused, and nothing is written", (line, status, message) => {
  expect(run(`${line} --output refused`)).toMatchObject({ status, err: expect.stringMatching(message) });
  expect(readdirSync(cwd)).not.toContain("refused");
});

test("a terminal gets text, and no binary", () => {
  const nodeArgs = ["-r", "./terminal.cjs"];
  expect(run("triad.scl --to mid", { nodeArgs })).toMatchObject({ status: 2, out: "" });
  expect(run("triad.scl --to tun", { nodeArgs }).out).toContain("[Tuning]");
});

test("Ableton and Reaper get note names, from the key that plays 1/1", () => {
  expect(run("triad.scl --to ascl").out).toContain('NOTE_NAMES "C " "E^5 " "G "');
  expect(run("triad.scl --to reaper --key 69").out).toContain("\n71 E\n70 C#^5\n69 A\n");
});
