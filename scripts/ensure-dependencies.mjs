// Plain JavaScript, because it runs before anything that could compile TypeScript is installed.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { isInRange } from "./node-version.mjs";

const root = new URL("..", import.meta.url);
const read = (path) => JSON.parse(readFileSync(new URL(path, root), "utf8"));
const locked = read("package-lock.json").packages;
const isInstalled = (name) => {
  const manifest = `node_modules/${name}/package.json`;
  return existsSync(new URL(manifest, root)) && read(manifest).version === locked[`node_modules/${name}`].version;
};

// Before installing: on an older Node, npm leaves out the test runner's binary without a word.
const needed = read("package.json").devEngines.runtime.version;
if (!isInRange(process.versions.node, needed)) {
  console.error(`Building and testing Ratio Lens needs Node ${needed}, but this is Node ${process.versions.node}.`);
  process.exit(1);
}

if (!Object.keys(locked[""].devDependencies).every(isInstalled)) {
  console.log("Installing the project's packages with npm ci.");
  process.exitCode = spawnSync("npm ci --ignore-scripts", { cwd: root, stdio: "inherit", shell: true }).status ?? 1;
}
