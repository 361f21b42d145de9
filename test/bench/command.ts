import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { CLI } from "../support/cli";
import { lineOf, markdownOf, tableOf, temperedScale } from "./inputs";
import { compared, figure, median, scratchFolder, timed } from "./measure";
import { keystrokes } from "./server";

const READ_AND_SPLIT = `const fs = require("fs"), folder = process.argv[1];
for (const name of fs.readdirSync(folder)) fs.readFileSync(folder + "/" + name, "latin1").split(/\\r?\\n/);`;

const MAJOR = "Just major\n7\n9/8\n5/4\n4/3\n3/2\n5/3\n15/8\n2/1\n";

function node(...args) {
  const { status, stderr } = spawnSync(process.execPath, args, { maxBuffer: 2 ** 30, encoding: "utf8" });
  assert(status === 0 || status === 1, stderr);
  return stderr;
}

export async function checkRows(archive) {
  const folder =
    archive ??
    scratchFolder(Object.fromEntries(Array.from({ length: 5105 }, (_, n) => [`${n}.scl`, temperedScale(17, n)])));
  const times = [[], [], [], [], []];
  const explainer = join(scratchFolder({}), "explain.cjs");
  buildSync({
    entryPoints: [join(__dirname, "explain-folder.ts")],
    bundle: true,
    platform: "node",
    outfile: explainer,
  });
  const scale = join(scratchFolder({ "major.scl": MAJOR }), "major.scl");
  for (let round = 0; round < 9; round++) {
    times[0].push(await timed(() => node(CLI, "check", folder)));
    times[1].push(await timed(() => node("-e", READ_AND_SPLIT, folder)));
    times[2].push(await timed(() => node(CLI, "check", folder, "--target", "all")));
    times[3].push(await timed(() => node(CLI, "similar", scale, folder)));
    times[4].push(await timed(() => node(explainer, folder)));
  }
  const [checking, reading, targeting, searching, explaining] = times.map(median);
  const files = archive ? "the archive" : "5,105 generated scales";
  return [
    compared(`\`check\` on ${files}`, "reading and splitting", [checking, reading], " ms", 3),
    compared(`\`check --target all\` on ${files}`, "`check`", [targeting, checking], " ms", 2),
    compared(`\`similar\` on ${files}`, "`check`", [searching, checking], " ms", 2),
    compared(`explaining ${files}`, "`check`", [explaining, checking], " ms", 5),
  ];
}

export async function exportRow() {
  const scale = join(scratchFolder({ "major.scl": MAJOR }), "major.scl");
  const times = [[], []];
  for (let round = 0; round < 15; round++) {
    times[0].push(await timed(() => node(CLI, "export", scale, "--to", "tun")));
    times[1].push(await timed(() => node(CLI, "show", scale)));
  }
  return compared("`export` of one scale", "`show`", times.map(median), " ms", 1.2);
}

/** Time and memory at one size and at ten times that. */
export async function growthRows() {
  const faulty = (size) => temperedScale(size).replaceAll(".", ",");
  const map = (size) => `${size}\n0\n127\n60\n60\n440\n12\n${"0\n".repeat(size)}`;
  const cases = [
    ["keystroke, 360 and 3,600 pitches", (times) => keystrokes("a.scl", temperedScale(360 * times))],
    ["keystroke, 1 and 10 MB of Markdown", (times) => keystrokes("a.md", markdownOf(2 ** 20 * times))],
    ["`check`, 10,000 and 100,000 pitches", (times) => checking("a.scl", temperedScale(10_000 * times))],
    ["`check`, as many broken pitches", (times) => checking("a.scl", faulty(10_000 * times))],
    ["`check`, 40,000 and 400,000 map entries", (times) => checking("a.kbm", map(40_000 * times))],
    ["`check`, 1.5 and 15 MB of Markdown", (times) => checking("a.md", markdownOf(1.5 * 2 ** 20 * times))],
    ["`check`, a table of 1,000 and 10,000 rows", (times) => checking("a.md", tableOf(1000 * times))],
    ["`check`, a line of 0.1 and 1 MB", (times) => checking("a.md", lineOf(0.1 * 2 ** 20 * times))],
    ["keystroke in that table", (times) => keystrokes("a.md", tableOf(1000 * times))],
    ["`check` refusing 17 and 170 MB", (times) => checking("a.md", Buffer.alloc(17 * 2 ** 20 * times, "3/2 cents\n"))],
  ];
  const rows = [];
  for (const [work, measure] of cases) {
    const [small, large] = [await measure(1), await measure(10)];
    rows.push([
      work,
      ...[small, large].map(({ time, memory }) => `${figure(time, " ms")}, ${figure(memory, " MB")}`),
      `${(large.time / small.time).toFixed(1)}×`,
    ]);
  }
  return rows;
}

/** The whole process, under a 512 MB heap. */
async function checking(name, content) {
  const folder = scratchFolder({ [name]: content });
  const times = [];
  let kilobytes;
  for (let round = 0; round < 3; round++) {
    times.push(
      await timed(
        () =>
          (kilobytes = node(
            "--max-old-space-size=512",
            "-r",
            join(__dirname, "probe.cjs"),
            CLI,
            "check",
            join(folder, name),
          )),
      ),
    );
  }
  return { time: median(times), memory: Number(kilobytes) / 1024 };
}
