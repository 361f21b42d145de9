import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

export const ROOT = join(__dirname, "../..");
export const CLI = join(ROOT, "dist/cli.js");

/** Runs the built command. */
export function ratioLens(args, { cwd, input = "", nodeArgs = [], env = {} } = {}) {
  const options = { cwd, input, maxBuffer: 2 ** 30, env: { PATH: process.env.PATH, ...env } };
  const { status, stdout, stderr } = spawnSync(process.execPath, [...nodeArgs, CLI, ...args], options);
  const json = () =>
    stdout
      .toString()
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line));
  return { status, bytes: stdout, out: stdout.toString(), err: stderr.toString(), json };
}

/** A temporary folder with these files. `cleanUp` is told how to remove it. */
export function folderWith(files, cleanUp) {
  const folder = mkdtempSync(join(tmpdir(), "ratio-lens-test-"));
  cleanUp(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}
