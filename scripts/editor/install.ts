import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { run } from "../shell";

export interface EditorHost {
  node: string;
  entry: string;
}

/** `old` is the nearest code-server above the `engines.vscode` floor. */
const HOSTS = {
  current: { codeServer: "4.139.1", node: "24.24.0" },
  old: { codeServer: "4.93.1", node: "20.20.2" },
} as const;

export type HostName = keyof typeof HOSTS;

export function installCodeServer(name: HostName): EditorHost {
  if (process.platform === "win32")
    throw new Error("code-server does not run on Windows. Use WSL, or install VS Code.");
  const versions = HOSTS[name];
  const appleSilicon = process.platform === "darwin" && process.arch === "arm64";
  const nodePackage = `node-${appleSilicon ? "bin-" : ""}${process.platform}-${process.arch}`;
  const packages = [`code-server@${versions.codeServer}`, `${nodePackage}@${versions.node}`];
  const folder = installOnce(`code-server-${versions.codeServer}`, packages, (target) =>
    completeCodeServer(name, target, join(target, "node_modules", nodePackage)),
  );
  return {
    node: join(folder, "node_modules", nodePackage, "bin/node"),
    entry: join(folder, "node_modules/code-server/out/node/entry.js"),
  };
}

/** Installs large tools in the user's cache, where every clone shares them. */
export function installOnce(name: string, packages: string[], complete?: (folder: string) => void): string {
  const folder = join(process.env.XDG_CACHE_HOME ?? join(homedir(), ".cache"), "ratio-lens", name);
  const marker = join(folder, "installed");
  if (existsSync(marker)) return folder;
  console.log(`Installing ${packages.join(" and ")} in ${folder}. This happens once, and can take a few minutes.`);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "package.json"), '{ "private": true }\n');
  run("npm", [...NPM_INSTALL, ...packages], { cwd: folder, env: withoutNpmProject() });
  complete?.(folder);
  writeFileSync(marker, "");
  return folder;
}

const NPM_INSTALL = ["install", "--ignore-scripts", "--loglevel=error"];

function completeCodeServer(name: HostName, folder: string, nodeFolder: string): void {
  const path = join(nodeFolder, "bin") + delimiter + process.env.PATH;
  const env = { ...withoutNpmProject(), PATH: path, npm_config_nodedir: nodeFolder };
  const workbench = join(folder, "node_modules/code-server/lib/vscode");
  for (const cwd of [workbench, join(workbench, "extensions")]) {
    console.log(`Installing the editor's own packages in ${cwd}`);
    run("npm", [...NPM_INSTALL, "--omit=dev", "--legacy-peer-deps"], { cwd, env });
  }
  if (name !== "old") {
    console.log(
      "Building the editor's logger, if there is a C++ compiler. Without it, only its log channels are empty.",
    );
    spawnSync("npm", ["rebuild", "@vscode/spdlog"], { cwd: workbench, env, stdio: "ignore" });
    return;
  }
  // The old release has no prebuilt argon2, and downloads its ripgrep from outside the registry.
  run("npm", ["rebuild", "argon2"], { cwd: folder, env });
  // Without its logger, its extension host spins for ever reporting that.
  run("npm", ["rebuild", "@vscode/spdlog", "native-watchdog"], { cwd: workbench, env });
  const current = join(dirname(installCodeServer("current").entry), "../../lib/vscode/node_modules");
  const ripgrep = join(workbench, "node_modules/@vscode/ripgrep/bin/rg");
  mkdirSync(dirname(ripgrep), { recursive: true });
  symlinkSync(join(current, `@vscode/ripgrep-universal/bin/${process.platform}-${process.arch}/rg`), ripgrep);
}

/** `npm run` exports this project's own settings, which would steer an install elsewhere back here. */
function withoutNpmProject(): NodeJS.ProcessEnv {
  return Object.fromEntries(Object.entries(process.env).filter(([key]) => !PROJECT_SETTING.test(key)));
}

/** `npm_config_local_prefix`, `npm_package_name` */
const PROJECT_SETTING = /^npm_(config_local_prefix|package)/;
