import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { accidentalOutlines } from "../../../scripts/bundle/accidentals";
import { expectText, useEditor } from "./editor";

let editor, view;
useEditor({ settings: { "ratioLens.notation": "heji" } }, (started) => (editor = started));

const NATURAL_ARROW_DOWN = accidentalOutlines()[0xe2c2].path;

async function openView() {
  await editor.page.locator(".codelens-decoration a", { hasText: "7 pitches" }).click();
  view = await editor.view();
}

test("the switch draws accidentals in the circle, the table and the lattice", async () => {
  await openView();
  await view.getByLabel("Note names").check();
  expect(await view.locator('.pitch[data-degree="2"] .sign').getAttribute("d")).toBe(NATURAL_ARROW_DOWN);
  await view.getByRole("tab", { name: "Table" }).click();
  expect(await view.locator("#degree-2 .sign").getAttribute("d")).toBe(NATURAL_ARROW_DOWN);
  await view.getByRole("tab", { name: "Lattice" }).click();
  await expect.poll(() => view.locator(".node .sign").count()).toBe(7);
});

test("the saved circle holds the accidentals' outlines", async () => {
  const path = join(editor.folder, "just-major.svg");
  await view.getByRole("tab", { name: "Circle" }).click();
  await view.getByText("Save as SVG").click();
  await expect.poll(() => editor.page.locator(".quick-input-box input").inputValue()).toBe(path);
  await editor.pressOk();
  await expect.poll(() => existsSync(path) && readFileSync(path, "utf8")).toContain(NATURAL_ARROW_DOWN);
});

test("a pitch is selected on the curve of harmonic entropy", async () => {
  await view.getByRole("tab", { name: "Entropy" }).click();
  await view.locator(".entropy circle").nth(4).click();
  await expectText(view.locator(".entropy figcaption")).toContain("3/2: 4.12");
});

test("the switch outlasts the view", async () => {
  await editor.page.locator(".tab", { hasText: "Scale:" }).click({ button: "middle" });
  await expect.poll(() => view.isDetached()).toBe(true);
  await openView();
  expect(await view.getByLabel("Note names").isChecked()).toBe(true);
  // Other files of tests use this editor too.
  await view.getByLabel("Note names").uncheck();
});
