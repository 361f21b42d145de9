import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { devEngines } from "../../package.json";
import { isInRange } from "../../scripts/node-version.mjs";
import { ROOT } from "../support/cli";

test("the Node versions are those that Vite and ESLint both accept", () => {
  const versions = ["18.20.8", "20.9.0", "20.18.3", "20.19.0", "21.7.3", "22.12.0", "22.13.0", "23.1.0", "26.0.0"];
  const accepted = versions.filter((version) => isInRange(version, devEngines.runtime.version));
  expect(accepted).toEqual(["20.19.0", "22.13.0", "26.0.0"]);
});

test("an older Node is told so before anything is installed", () => {
  const pretend = 'data:text/javascript,Object.defineProperty(process.versions, "node", { value: "20.11.1" })';
  const args = ["--import", pretend, "scripts/ensure-dependencies.mjs"];
  expect(spawnSync(process.execPath, args, { cwd: ROOT, encoding: "utf8" })).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringMatching(/needs Node \^20\.19.*this is Node 20\.11\.1/),
  });
});
