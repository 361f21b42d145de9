import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../support/cli";

const runner = join(ROOT, "node_modules/vscode-tmgrammar-test/dist/unit.js");

test.each(["scale.scl", "no-description.scl", "map.kbm", "fence.md"])("the scopes marked in %s", (name) => {
  const args = [runner, "--grammar", "test/syntaxes/bare-markdown.tmLanguage.json", `test/syntaxes/${name}`];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: ROOT, encoding: "utf8" });
  expect(status, stdout + stderr).toBe(0);
  expect(stdout).toContain("run successfuly");
});
