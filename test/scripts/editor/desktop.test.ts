import { expect, test } from "vitest";
import { desktopOptions } from "../../../scripts/editor/desktop";
import { mac, windows } from "../systems";

const NAMES = ["executable", "extension", "tests", "folder", "profile", "otherExtensions"];
const pathsUnder = (prefix) => Object.fromEntries(NAMES.map((name) => [name, prefix + name]));

test.each(["C:\\a b\\", "C:\\R&B\\"])("on Windows, each argument under %s is quoted for the shell", (prefix) => {
  expect(desktopOptions(windows(), pathsUnder(prefix))).toMatchObject({
    vscodeExecutablePath: `${prefix}executable`,
    extensionDevelopmentPath: `"${prefix}extension"`,
    extensionTestsPath: `"${prefix}tests"`,
    launchArgs: [
      `"${prefix}folder"`,
      "--disable-extensions",
      `--user-data-dir="${prefix}profile"`,
      `--extensions-dir="${prefix}otherExtensions"`,
    ],
  });
});

test("elsewhere there is no shell, and no quotes", () => {
  expect(desktopOptions(mac(), pathsUnder("/a b/"))).toMatchObject({
    vscodeExecutablePath: "/a b/executable",
    extensionTestsPath: "/a b/tests",
    launchArgs: expect.arrayContaining(["/a b/folder", "--user-data-dir=/a b/profile"]),
  });
});
