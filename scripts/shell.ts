import { spawnSync, type SpawnSyncOptions } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";

export const projectRoot: string = resolve(__dirname, "..");

const onWindows = process.platform === "win32";

/** Runs a command with its output shown, and throws unless it succeeds. */
export function run(command: string, args: string[], options: SpawnSyncOptions = {}): void {
  // On Windows npm and code are batch files, which only a shell can start.
  const shell = onWindows && !command.endsWith(".exe");
  const quote = (word: string): string => (shell && word.includes(" ") ? `"${word}"` : word);
  const result = spawnSync(quote(command), args.map(quote), { cwd: projectRoot, stdio: "inherit", shell, ...options });
  if (result.status !== 0) {
    const cause = result.error?.message ?? `exit status ${result.status ?? result.signal}`;
    throw new Error(`${command} ${args.join(" ")} failed: ${cause}\n${result.stderr?.toString() ?? ""}`.trim());
  }
}

export function findOnPath(...names: string[]): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const endings = onWindows ? [".cmd", ".exe"] : [""];
  return names
    .flatMap((name) => folders.flatMap((folder) => endings.map((ending) => join(folder, name + ending))))
    .find((path) => existsSync(path));
}

/** Runs a script's body, and reports a failure as one line. */
export function main(body: () => Promise<void> | void): void {
  Promise.resolve()
    .then(body)
    .catch((error: unknown) => {
      console.error(error instanceof Error ? error.message : error);
      process.exit(1);
    });
}
