// Plain JavaScript, because it runs before anything that could compile TypeScript is installed.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

const root = new URL("..", import.meta.url);
const read = (path) => JSON.parse(readFileSync(new URL(path, root), "utf8"));
const locked = read("package-lock.json").packages;
const isInstalled = (name) => {
  const manifest = `node_modules/${name}/package.json`;
  return existsSync(new URL(manifest, root)) && read(manifest).version === locked[`node_modules/${name}`].version;
};

if (!Object.keys(locked[""].devDependencies).every(isInstalled)) {
  console.log("Installing the project's packages with npm ci.");
  process.exitCode = spawnSync("npm ci --ignore-scripts", { cwd: root, stdio: "inherit", shell: true }).status ?? 1;
}
