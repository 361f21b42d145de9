const systemWith =
  (platform, home, usualEnv) =>
  (files = [], env = {}, arch = "x64") => ({
    platform,
    arch,
    home,
    env: { ...usualEnv, ...env },
    exists: (path) => files.includes(path),
  });

/** Each makes a computer that has these files and variables. */
export const linux = systemWith("linux", "/home/a b", { PATH: "/usr/local/bin:/usr/bin" });
export const mac = systemWith("darwin", "/Users/a b", { PATH: "/usr/local/bin:/usr/bin" });
export const windows = systemWith("win32", "C:\\Users\\a b", {
  PATH: "C:\\Windows;D:\\My Tools",
  ProgramFiles: "C:\\Program Files",
  "ProgramFiles(x86)": "C:\\Program Files (x86)",
  LOCALAPPDATA: "C:\\Users\\a b\\AppData\\Local",
});
