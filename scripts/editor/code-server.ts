import { spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { run } from "../shell";
import { installCodeServer, type HostName } from "./install";
import { UserSettings, type Settings } from "./user-settings";

export interface CodeServerOptions {
  host?: HostName;
  vsix?: string;
  /** Whoever reaches the port has a terminal, so there is always one. */
  password: string;
  settings?: Settings;
  /** Lets a page run a test suite. */
  forTests?: boolean;
  /** Asks whether to trust a folder, as VS Code does. */
  asksForTrust?: boolean;
}

export interface CodeServer {
  address: string;
  pid: number;
  settings: UserSettings;
  stop: () => void;
}

/** A real VS Code workbench on 127.0.0.1, with a profile that is thrown away afterwards. */
export async function startCodeServer(options: CodeServerOptions): Promise<CodeServer> {
  const { node, entry } = installCodeServer(options.host ?? "current");
  const profile = mkdtempSync(join(tmpdir(), "ratio-lens-editor-"));
  const settings = new UserSettings(join(profile, "data/User/settings.json"));
  settings.replace(options.settings);
  writeFileSync(join(profile, "config.yaml"), loginConfig(options.password), { mode: 0o600 });
  const args = [
    entry,
    "--config",
    join(profile, "config.yaml"),
    "--user-data-dir",
    join(profile, "data"),
    "--extensions-dir",
    join(profile, "extensions"),
  ];
  // Inside another editor's terminal these would make code-server hand over to that editor, or pick up its login.
  const inherited = Object.entries(process.env).filter(([name]) => !EDITOR_VARIABLE.test(name));
  const env = {
    ...Object.fromEntries(inherited),
    EXTENSIONS_GALLERY: "{}",
    XDG_DATA_HOME: profile,
    VSCODE_OPTIONS: options.forTests ? "enable-smoke-test-driver" : "",
  };
  if (options.vsix) run(node, [...args, "--install-extension", options.vsix], { env, stdio: "pipe" });

  const flags = ["--bind-addr", "127.0.0.1:0", "--disable-telemetry", "--disable-update-check", "--disable-proxy"];
  const child = spawn(node, [...args, ...flags, ...(options.asksForTrust ? [] : ["--disable-workspace-trust"])], {
    env,
    detached: true,
    stdio: ["ignore", "pipe", "pipe"],
  });
  const stop = (): void => {
    process.off("exit", stop);
    for (const signal of SIGNALS) process.off(signal, quit);
    if (child.exitCode === null && child.signalCode === null) process.kill(-child.pid!, "SIGKILL");
    rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
  };
  // It has a process group of its own, so a signal to us would otherwise leave it running.
  const quit = (): never => process.exit(130);
  process.on("exit", stop);
  for (const signal of SIGNALS) process.on(signal, quit);
  const address = await new Promise<string>((resolve, reject) => {
    let log = "";
    const read = (chunk: Buffer): void => {
      log = (log + chunk.toString()).slice(-4000);
      const found = LISTENING.exec(log);
      if (found) resolve(found[1]!);
    };
    child.stdout.on("data", read);
    child.stderr.on("data", read);
    child.on("exit", () => reject(new Error(`code-server stopped before it was ready:\n${log}`)));
  });
  return { address, pid: child.pid!, settings, stop };
}

/** The address of a workbench with a folder open. `payload` names files to open, or an extension to run. */
export function workbenchAddress({ address }: CodeServer, folder: string, payload: Record<string, string>): string {
  const entries = Object.entries(payload).map(([key, path]) => [
    key,
    `vscode-remote://${new URL(address).host}${pathToFileURL(path).pathname}`,
  ]);
  return `${address}/?${new URLSearchParams({ folder, payload: JSON.stringify([...entries, ["skipWelcome", "true"]]) }).toString()}`;
}

/** Given the password itself, code-server runs Argon2 on every request. A long random one needs no slow hash. */
function loginConfig(password: string): string {
  return `auth: password\nhashed-password: "${createHash("sha256").update(password).digest("hex")}"\n`;
}

/** `VSCODE_IPC_HOOK_CLI`, `HASHED_PASSWORD`, `PORT` */
const EDITOR_VARIABLE = /^(?:VSCODE_|(?:HASHED_)?PASSWORD$|PORT$)/;
/** `listening on http://127.0.0.1:8080` */
const LISTENING = /listening on (http:\/\/[\d.:]+)/;

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"];
