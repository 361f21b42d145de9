import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { posix, win32 } from "node:path";

/** What the scripts ask of a computer. It is a value, so that the choices for every platform can be tested on one. */
export interface System {
  platform: NodeJS.Platform;
  arch: string;
  home: string;
  env: NodeJS.ProcessEnv;
  exists: (path: string) => boolean;
}

export const THIS_SYSTEM: System = {
  platform: process.platform,
  arch: process.arch,
  home: homedir(),
  env: process.env,
  exists: existsSync,
};

export function findOnPath({ platform, env, exists }: System, ...names: string[]): string | undefined {
  const paths = platform === "win32" ? win32 : posix;
  const endings = platform === "win32" ? [".cmd", ".exe"] : [""];
  const folders = (env.PATH ?? "").split(paths.delimiter).filter(Boolean);
  const files = names.flatMap((name) => endings.map((ending) => name + ending));
  return files.flatMap((file) => folders.map((folder) => paths.join(folder, file))).find(exists);
}

/** The first of these programs in the folders where macOS or Windows keeps applications, which are not on PATH. */
export function findApplication(system: System, places: { darwin: string[]; win32: string[] }): string | undefined {
  const { platform, env, home, exists } = system;
  if (platform === "darwin") {
    const folders = ["/Applications", posix.join(home, "Applications")];
    return places.darwin.flatMap((place) => folders.map((folder) => posix.join(folder, place))).find(exists);
  }
  if (platform === "win32") {
    const folders = [env.ProgramFiles, env["ProgramFiles(x86)"], env.LOCALAPPDATA].filter((set) => set !== undefined);
    return places.win32.flatMap((place) => folders.map((folder) => win32.join(folder, place))).find(exists);
  }
  return undefined;
}

export function hasScreen({ platform, env }: System): boolean {
  return platform !== "linux" || Boolean(env.DISPLAY || env.WAYLAND_DISPLAY);
}
