import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { expectLines, expectText, useEditor } from "./editor";

let editor;
useEditor({}, (started) => (editor = started));

const FIVE_EQUAL = Array.from({ length: 128 }, (_, key) => `note ${key}=${6900 + 240 * (key - 60)}\n`).join("");

test("a .tun becomes a scale and a map, and a map that is there is replaced only when the user agrees", async () => {
  const path = (name) => join(editor.folder, name);
  const accept = (label) => editor.page.locator(".quick-input-widget").getByText(label, { exact: true }).click();
  writeFileSync(path("five.tun"), `[Exact Tuning]\n${FIVE_EQUAL}`);
  writeFileSync(path("five.kbm"), "! mine\n");
  await editor.command("Ratio Lens: Import…");
  await editor.titled("Import a .tun");
  await editor.rows.filter({ hasText: "five.tun" }).click();
  await editor.titled("Save the scale");
  await expect.poll(() => editor.page.locator(".quick-input-box input").inputValue()).toMatch(/five\.scl$/);
  await accept("OK");
  const question = editor.page.locator(".monaco-dialog-box");
  await expectText(question).toContain("five.kbm already exists");
  expect([existsSync(path("five.scl")), readFileSync(path("five.kbm"), "utf8")]).toEqual([false, "! mine\n"]);
  await question.getByRole("button", { name: "Replace" }).click();
  await expectLines(editor).toMatch(/240\.0*\s+480\.0*\s+720\.0*\s+960\.0*\s+(?:1200\.|2\/1)/);
  expect(readFileSync(path("five.kbm"), "utf8")).toMatch(/^\s*440(?:\.0*)?\s*$/m);
});
