import { describe, expect, test } from "vitest";
import {
  downloadedExecutable,
  findBrowser,
  findCodeCommand,
  installedExecutable,
} from "../../../scripts/editor/programs";
import { linux, mac, windows } from "../systems";

const APP = "/Applications/Visual Studio Code.app/Contents";
const USER_INSTALL = "C:\\Users\\a b\\AppData\\Local\\Programs\\Microsoft VS Code";

describe("VS Code's executable", () => {
  const [code, electron] = [`${APP}/MacOS/Code`, `${APP}/MacOS/Electron`];

  test("in a macOS download is Code, or Electron in an old one", () => {
    expect(downloadedExecutable(mac([code]), electron)).toBe(code);
    expect(downloadedExecutable(mac([code, electron]), electron)).toBe(code);
    expect(downloadedExecutable(mac([electron]), electron)).toBe(electron);
  });

  test("in other downloads is the one reported", () => {
    expect(downloadedExecutable(windows(), "C:\\a b\\Code.exe")).toBe("C:\\a b\\Code.exe");
    expect(downloadedExecutable(linux(["/a/Code"]), "/a/code")).toBe("/a/code");
  });

  test.each([
    [code, mac],
    [electron, mac],
    [`${USER_INSTALL}\\Code.exe`, windows],
    ["C:\\Program Files\\Microsoft VS Code\\Code.exe", windows],
    ["/usr/share/code/code", linux],
  ])("is found installed at %s", (path, system) => {
    expect([installedExecutable(system([path])), installedExecutable(system())]).toEqual([path, undefined]);
  });
});

describe("a browser", () => {
  test.each([
    ["/Applications/Google Chrome.app/Contents/MacOS/Google Chrome", mac],
    ["/Users/a b/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge", mac],
    ["C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe", windows],
    ["C:\\Users\\a b\\AppData\\Local\\Google\\Chrome\\Application\\chrome.exe", windows],
    ["C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe", windows],
    ["/usr/bin/chromium", linux],
    ["/usr/bin/microsoft-edge", linux],
  ])("is found at %s", (path, system) => {
    expect([findBrowser(system([path])), findBrowser(system())]).toEqual([path, undefined]);
  });

  test("is CHROME_PATH, unless that is empty", () => {
    const chosen = (CHROME_PATH) => findBrowser(linux(["/usr/bin/chromium"], { CHROME_PATH }));
    expect([chosen("/opt/mine"), chosen("")]).toEqual(["/opt/mine", "/usr/bin/chromium"]);
  });
});

describe("the code command", () => {
  test.each([
    [`${APP}/Resources/app/bin/code`, mac, {}],
    [`${USER_INSTALL}\\bin\\code.cmd`, windows, {}],
    ["D:\\My Tools\\code.cmd", windows, {}],
    ["/usr/bin/code", linux, { DISPLAY: ":0" }],
    ["/usr/bin/code", linux, { WSL_DISTRO_NAME: "Debian" }],
  ])("is local at %s", (path, system, env) => {
    expect(findCodeCommand(system([path], env))).toEqual({ path, remote: false });
  });

  test.each([linux, mac])("is remote in the terminal of a remote window", (system) => {
    const found = findCodeCommand(system(["/usr/bin/code"], { VSCODE_IPC_HOOK_CLI: "/run/a.sock" }));
    expect(found).toEqual({ path: "/usr/bin/code", remote: true });
  });

  test("is of no use without a screen", () => expect(findCodeCommand(linux(["/usr/bin/code"]))).toBeUndefined());
});
