import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { expectText, useEditor } from "./editor";

let editor;
useEditor({}, (started) => (editor = started));

async function saveAs(name) {
  await expect.poll(() => editor.page.locator(".quick-input-box input").inputValue()).toContain(name);
  await editor.pressOk();
}

test("unsaved text is exported through its map, and a second export remembers the choice and asks first", async () => {
  await editor.click("5/4");
  await editor.page.keyboard.press("End");
  await editor.page.keyboard.press("Shift+Home");
  await editor.page.keyboard.type("81/64");
  await editor.command("Ratio Lens: Export…");
  await editor.choose("Csound");
  await saveAs("just-major.txt");
  await expectText(editor.page.locator(".notification-list-item-message")).toMatch(/Wrote just-major.txt.*kbm/);
  const hertz = readFileSync(join(editor.folder, "just-major.txt"), "utf8").split("\n").map(Number);
  expect(hertz.slice(60, 65)).toEqual([264, 0, 297, 0, 334.125]);

  await editor.command("Ratio Lens: Export…");
  await expectText(editor.page.locator(".quick-input-list .monaco-list-row.focused")).toContain("Csound");
  await editor.page.keyboard.press("Enter");
  await saveAs("just-major.txt");
  await expectText(editor.page.locator("body")).toContain("already exists");
});
