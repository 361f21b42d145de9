import { downloadAndUnzipVSCode, type runTests } from "@vscode/test-electron";
import { messageOf, quoteForCmd } from "../shell";
import { hasScreen, type System } from "../system";
import { downloadedExecutable, installedExecutable } from "./programs";

export interface DesktopPaths {
  executable: string;
  extension: string;
  tests: string;
  folder: string;
  profile: string;
  otherExtensions: string;
}

/** The executable of desktop VS Code: a download, or else the user's own. Where there is neither, it says why. */
export async function findDesktop(system: System): Promise<string | undefined> {
  if (!hasScreen(system)) {
    console.log("There is no screen to show desktop VS Code on.");
    return undefined;
  }
  try {
    return downloadedExecutable(system, await downloadAndUnzipVSCode());
  } catch (error) {
    console.log(`Desktop VS Code could not be downloaded: ${messageOf(error)}`);
    return installedExecutable(system);
  }
}

export function desktopOptions({ platform }: System, paths: DesktopPaths): Parameters<typeof runTests>[0] {
  // On Windows `runTests` goes through a shell, and quotes nothing but the executable.
  const word = (path: string): string => (platform === "win32" ? quoteForCmd(path) : path);
  return {
    vscodeExecutablePath: paths.executable,
    extensionDevelopmentPath: word(paths.extension),
    extensionTestsPath: word(paths.tests),
    launchArgs: [
      word(paths.folder),
      "--disable-extensions",
      `--user-data-dir=${word(paths.profile)}`,
      `--extensions-dir=${word(paths.otherExtensions)}`,
    ],
    // A task started by another extension inherits this, and VS Code would start as plain Node.
    extensionTestsEnv: { ELECTRON_RUN_AS_NODE: undefined },
  };
}
