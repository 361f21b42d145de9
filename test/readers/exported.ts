import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { folderWith, ratioLens } from "../support/cli";

/** The bytes of the file that the built command writes for a tuning. */
export function exported({ scale, map }, format) {
  return inFolder({ "scale.scl": scale, ...(map && { "keys.kbm": map }) }, (cwd) => {
    const mapArguments = map ? ["--map", "keys.kbm"] : [];
    const call = ["export", "scale.scl", "--to", format, ...mapArguments, "--output", `tuning.${format}`];
    const { status, err } = ratioLens(call, { cwd });
    assert.equal(status, 0, err);
    return readFileSync(join(cwd, `tuning.${format}`));
  });
}

/** Does some work in a temporary folder that holds these files. */
export function inFolder(files, work) {
  let remove;
  const folder = folderWith(files, (cleanUp) => (remove = cleanUp));
  try {
    return work(folder);
  } finally {
    remove();
  }
}
