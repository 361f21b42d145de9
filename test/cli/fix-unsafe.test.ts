import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { folderWith, ratioLens } from "../support/cli";

const BROKEN = "Mine\r\n4\r\n\r\n203,91 D\r\n10 / 8\r\n7\\12 + 1.955\r\n2/1\r\n";
const MENDED = "Mine\r\n4\r\n203.91 D\r\n5/4\r\n701.955\r\n2/1\r\n";

function run(...flags) {
  const cwd = folderWith({ "a.scl": BROKEN }, onTestFinished);
  const result = ratioLens(["fix", ...flags, "a.scl"], { cwd });
  return { ...result, text: readFileSync(join(cwd, "a.scl"), "utf8") };
}

test("the preferred fixes are applied, and listed by their old lines", () => {
  const { status, out, text } = run("--unsafe");
  expect({ status, text }).toEqual({ status: 0, text: MENDED });
  expect(out.trimEnd().split("\n")).toEqual([
    "a.scl:3: Remove the blank line [blank-line]",
    'a.scl:4: "203,91": Replace with 203.91 [decimal-comma]',
    'a.scl:5: "10 / 8": Replace with 10/8 [spaced-slash]',
    'a.scl:5: "10/8": Replace with 5/4 [unreduced]',
    'a.scl:6: "7\\12 + 1.955": Replace with 701.955 [foreign-notation]',
    "Fixed 1 of 1 file.",
  ]);
});

test("without the flag no pitch changes, and a dry run changes nothing", () => {
  expect(run().text).toBe("Mine\r\n4\r\n203,91 D\r\n5/4\r\n7\\12 + 1.955\r\n2/1\r\n");
  expect(run("--unsafe", "--dry-run")).toMatchObject({ text: BROKEN, err: expect.stringContaining("a.scl:6:") });
});

test("two readings and hints are left to the user", () => {
  const input = "Mine\n4\n1,25\n701.95500\n900\n1200c\n";
  const { status, out, err } = ratioLens(["fix", "--unsafe", "-"], { input });
  expect({ status, out }).toEqual({ status: 1, out: input.replace("1200c", "1200.0") });
  expect(err).toContain("has 2 problems that no preferred fix mends");
});
