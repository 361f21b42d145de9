import assert from "node:assert/strict";
import { chmodSync, cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { formatScale } from "../../server/src/features/format";
import { readScale } from "../../server/src/notation/scl/scale";
import { applyEdits, caret } from "../../server/src/notation/text";
import { codeActions } from "../../server/src/features/actions";
import { SCALE_ACTION_KIND } from "../../server/src/protocol";
import { DEFAULT_SETTINGS, withoutHints } from "../../server/src/model/settings";
import { diagnose } from "../../server/src/features/diagnostics";
import { readDocument } from "../../server/src/model/document";
import { folderWith, ratioLens } from "../support/cli";
import { archiveDocuments } from "./archive";

export function fixChangesNoPitchAndSettles({ archive }) {
  const cwd = folderWith({}, (remove) => process.on("exit", remove));
  cpSync(archive, cwd, { recursive: true });
  // The originals may be read-only, which `fix` respects.
  for (const name of ["", ...readdirSync(cwd)]) chmodSync(join(cwd, name), 0o700);
  const pitches = () =>
    ratioLens(["show", ".", "--format", "json"], { cwd })
      .json()
      .map((scale) => scale.pitches.map(({ cents }) => cents));
  const before = pitches();
  const first = ratioLens(["fix", "."], { cwd });
  assert.equal(first.status, 0, first.err);
  assert.deepEqual(pitches(), before);
  assert.match(ratioLens(["fix", "."], { cwd }).out, /^Fixed 0 of/);
  return `${first.out.trim()} The second run fixed none.`;
}

export function formattingIsStableAndChangesOnlyBlanks({ archive }) {
  const content = ({ description, entries }) => [
    description.text,
    entries.map(({ text, label }) => [text, label.trim()]),
  ];
  let changed = 0;
  for (const { name, document } of archiveDocuments(archive)) {
    const edits = formatScale(document.file);
    const formatted = readScale(applyEdits(document.file.source, edits));
    assert.deepEqual(content(formatted), content(document.file), name);
    assert.equal(formatted.source.replace(/[ \t]/g, ""), document.file.source.replace(/[ \t]/g, ""), name);
    assert.deepEqual(formatScale(formatted), [], name);
    if (edits.length > 0) changed++;
  }
  return `${changed} files changed at the first run`;
}

export function noActionLeavesAnError({ archive }) {
  const settings = withoutHints(DEFAULT_SETTINGS);
  let applied = 0;
  for (const { name, document } of archiveDocuments(archive)) {
    const { source, entries, count } = document.file;
    const actionsOn = ({ start }, only) =>
      codeActions(document, { span: caret(start), asked: true, only }, DEFAULT_SETTINGS);
    const pitch = entries[entries.length >> 1] ?? count;
    const rotation = actionsOn(pitch, [SCALE_ACTION_KIND]).filter(({ title }) => title.startsWith("Rotate"));
    for (const { title, edits } of [...actionsOn(count), ...actionsOn(pitch), ...rotation]) {
      const problems = diagnose(readDocument("scale", applyEdits(source, edits)), settings);
      assert.deepEqual(
        problems.filter(({ severity, code }) => severity === "error" || code === "count-too-low"),
        [],
        `${name}: ${title}`,
      );
      applied++;
    }
  }
  return `${applied} actions applied`;
}
