import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { diagnose } from "../../server/src/features/diagnostics";
import { languageOf } from "../../server/src/model/document";
import { readSavedFile } from "../../server/src/model/saved-file";
import { DEFAULT_SETTINGS } from "../../server/src/model/settings";
import { ratioLens } from "../support/cli";

const problemsIn = (folder) => ratioLens(["check", folder, "--format", "json"]).json()[0];

export function archiveIsClean({ archive }) {
  assert.deepEqual(
    problemsIn(archive).filter(({ severity }) => severity === "error" || severity === "warning"),
    [],
  );
  return ratioLens(["check", archive, "--strict"]).out.trim().split("\n").at(-1);
}

export function centsMatchAnIndependentReader({ archive, cents }) {
  const shown = new Map(
    ratioLens(["show", archive, "--format", "json"])
      .json()
      .map(({ file, pitches }) => [basename(file), pitches]),
  );
  const rows = readFileSync(cents, "utf8").split(/\r?\n/).slice(1).filter(Boolean);
  assert.equal(shown.size, rows.length);
  let largest = 0;
  for (const [file, count, values = ""] of rows.map((row) => row.split("\t"))) {
    assert.equal(shown.get(file).length, Number(count), file);
    shown
      .get(file)
      .forEach(
        (pitch, index) => (largest = Math.max(largest, Math.abs(pitch.cents - Number(values.split(" ")[index])))),
      );
    assert(largest <= 1e-6, `${file} is off by ${largest} cents`);
  }
  return `${rows.length} files, largest difference ${largest.toExponential(1)} cents`;
}

export function surgeHasOnlyItsTwoUnmappedReferences({ surge }) {
  const errors = problemsIn(surge).filter(({ file, severity }) => severity === "error" && !/[/\\]bad[/\\]/.test(file));
  assert.deepEqual(
    errors.map(({ file, code }) => `${basename(file)} ${code}`),
    [
      "mapping-whitekeys-from-59-a440.kbm unmapped-reference",
      "mapping-whitekeysalt-from-59-a440.kbm unmapped-reference",
    ],
  );
  return "outside bad/";
}

export function otherMarkdownIsLeftAlone({ modules }) {
  const paths = readdirSync(modules, { recursive: true }).filter((path) => languageOf(path) === "markdown");
  const flagged = paths.filter(
    (path) => diagnose(readSavedFile("markdown", readFileSync(join(modules, path)), path), DEFAULT_SETTINGS).length > 0,
  );
  assert(paths.length > 100);
  assert.deepEqual(flagged, []);
  return `no diagnostic in ${paths.length} files of node_modules`;
}
