import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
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
  // The temporary folder is behind a link on macOS, and can have a short name on Windows.
  const folder = mkdtempSync(join(realpathSync.native(tmpdir()), "ratio-lens-test-"));
  cleanUp(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** A text file of the project, with LF line ends however it was checked out. */
export function projectText(path) {
  return readFileSync(join(ROOT, path), "utf8").replaceAll("\r\n", "\n");
}

/** Makes a symbolic link, or skips the test where Windows forbids it. `skip` comes from the test's context. */
export function linkOrSkip(target, path, skip) {
  try {
    symlinkSync(target, path);
  } catch (error) {
    if (process.platform !== "win32" || error.code !== "EPERM") throw error;
    skip("Windows allows symbolic links only in Developer Mode");
  }
}
