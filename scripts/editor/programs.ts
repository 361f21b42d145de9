import { posix } from "node:path";
import { findApplication, findOnPath, hasScreen, type System } from "../system";

/** A `remote` command only passes requests to a window on another computer, and drops the development flags. */
export interface CodeCommand {
  path: string;
  remote: boolean;
}

/** The `code` command, if it has somewhere to show a window. */
export function findCodeCommand(system: System): CodeCommand | undefined {
  const path = findOnPath(system, "code") ?? findApplication(system, CODE_COMMANDS);
  if (!path) return undefined;
  // Set in the terminals of a window that is connected over SSH, to a container or to WSL.
  if (system.env.VSCODE_IPC_HOOK_CLI) return { path, remote: true };
  // In any other WSL terminal, `code` starts VS Code on Windows.
  return hasScreen(system) || system.env.WSL_DISTRO_NAME ? { path, remote: false } : undefined;
}

/** The executable of a download. @vscode/test-electron 2 gives `Electron` on macOS, where VS Code 1.131 has only `Code`. */
export function downloadedExecutable({ platform, exists }: System, reported: string): string {
  if (platform !== "darwin") return reported;
  const renamed = posix.join(posix.dirname(reported), "Code");
  return exists(renamed) ? renamed : reported;
}

/** The executable of the user's own VS Code. */
export function installedExecutable(system: System): string | undefined {
  return system.platform === "linux" ? LINUX_EXECUTABLES.find(system.exists) : findApplication(system, EXECUTABLES);
}

/** Chrome, Chromium or Edge. */
export function findBrowser(system: System): string | undefined {
  return system.env.CHROME_PATH || findApplication(system, BROWSERS) || findOnPath(system, ...BROWSER_COMMANDS);
}

/** The npm package that carries Chromium has it for this platform only. */
export function canInstallBrowser({ platform, arch }: System): boolean {
  return platform === "linux" && arch === "x64";
}

/** Why code-server, and a browser to show it in, cannot be had. */
export function obstacleToCodeServer(system: System): string | undefined {
  if (system.platform === "win32") return "code-server does not run on Windows; it does in WSL";
  return findBrowser(system) || canInstallBrowser(system) ? undefined : NO_BROWSER;
}

export const NO_BROWSER = "no Chrome, Chromium or Edge was found; install one, or set CHROME_PATH";

const MAC_APP = "Visual Studio Code.app/Contents";
const WINDOWS_FOLDERS = ["Programs/Microsoft VS Code", "Microsoft VS Code"];

const CODE_COMMANDS = {
  darwin: [`${MAC_APP}/Resources/app/bin/code`],
  win32: WINDOWS_FOLDERS.map((folder) => `${folder}/bin/code.cmd`),
};
const EXECUTABLES = {
  darwin: [`${MAC_APP}/MacOS/Code`, `${MAC_APP}/MacOS/Electron`],
  win32: WINDOWS_FOLDERS.map((folder) => `${folder}/Code.exe`),
};
const LINUX_EXECUTABLES = ["/usr/share/code/code"];

const BROWSERS = {
  darwin: ["Google Chrome", "Chromium", "Microsoft Edge"].map((name) => `${name}.app/Contents/MacOS/${name}`),
  win32: [
    "Google/Chrome/Application/chrome.exe",
    "Chromium/Application/chrome.exe",
    "Microsoft/Edge/Application/msedge.exe",
  ],
};
const BROWSER_COMMANDS = [
  "chromium",
  "chromium-browser",
  "google-chrome",
  "google-chrome-stable",
  "chrome",
  "microsoft-edge",
];
