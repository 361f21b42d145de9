import { spawnSync, type SpawnSyncOptions } from "node:child_process";
import { resolve } from "node:path";

export const projectRoot: string = resolve(__dirname, "..");

/** Runs a command, and throws unless it succeeds. Its output is shown, or with `stdio: "pipe"` returned. */
export function run(command: string, args: string[], options: SpawnSyncOptions = {}): string {
  const settings: SpawnSyncOptions = { cwd: projectRoot, stdio: "inherit", ...options };
  // On Windows npm, npx and code are batch files, which only a shell can start.
  const needsShell = process.platform === "win32" && !command.toLowerCase().endsWith(".exe");
  const result = needsShell
    ? spawnSync([command, ...args].map(quoteForCmd).join(" "), { ...settings, shell: true })
    : spawnSync(command, args, settings);
  if (result.status !== 0) {
    const cause = result.error?.message ?? `exit status ${result.status ?? result.signal}`;
    const output = [result.stdout, result.stderr].join("");
    throw new Error(`${command} ${args.join(" ")} failed: ${cause}\n${output}`.trim());
  }
  return result.stdout?.toString() ?? "";
}

/** One word for Windows' cmd.exe. A plain one stays bare: started as "npm", in quotes, npm cannot find its own folder. */
export function quoteForCmd(word: string): string {
  return SPECIAL_IN_CMD.test(word) ? `"${word}"` : word;
}

/** Runs a script's body, and reports a failure as one line. */
export function main(body: () => Promise<void> | void): void {
  Promise.resolve()
    .then(body)
    .catch((error: unknown) => {
      console.error(messageOf(error));
      process.exit(1);
    });
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** What ends a word or a command, as the blank in `C:\My Music` and the ampersand in `C:\R&B` do. */
const SPECIAL_IN_CMD = /[\s&|<>^(),;=]/;
