import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scl } from "../../support/documents";
import { expectAccessible } from "./accessibility";
import { expectRows, expectText, useEditor } from "./editor";

let editor, view;
useEditor({}, (started) => (editor = started));

/** The example's major scale, from its second degree. */
const DORIAN = scl("10/9", "32/27", "4/3", "40/27", "5/3", "16/9", "2/1");
const EQUAL_MAJOR = scl("200.0", "400.0", "500.0", "700.0", "900.0", "1100.0", "2/1");

test("two scales are drawn on one circle, and the table follows an edit", async () => {
  writeFileSync(join(editor.folder, "equal.scl"), EQUAL_MAJOR.replace("Test scale", "<img src=x> in 12-EDO"));
  await editor.command("Ratio Lens: Compare with Scale…");
  await editor.titled("Compare with Scale");
  await editor.choose("equal.scl");
  view = await editor.view();
  await expectText(view.locator("h1")).toBe("B differs from A; paired pitches are up to 15.641¢ apart");
  await expectText(view.locator("tbody")).toMatch(/5\/4\s+2\s+400\.000¢\s+\+13\.686¢/);
  await expectText(view.locator(".legend")).toContain("<img src=x> in 12-EDO");
  expect([await view.locator(".pair .a").count(), await view.locator(".pair .b").count()]).toEqual([8, 8]);
  await editor.click("5/4");
  await editor.page.keyboard.press("End");
  await editor.page.keyboard.press("Shift+Home");
  await editor.page.keyboard.type("81/");
  await expectText(view.locator(".note")).toContain("just-major.scl has a pitch that cannot be read");
  await editor.page.keyboard.type("64");
  await expectText(view.locator("tbody")).toMatch(/81\/64\s+2\s+400\.000¢\s+−7\.820¢/);
  await editor.command("File: Revert File");
});

test("the two are swapped, and a pair is selected by playing it", async () => {
  await view.getByText("Swap A and B").click();
  await expectText(view.locator("tbody")).toMatch(/400\.000¢\s+2\s+5\/4\s+−13\.686¢/);
  await view.getByRole("button", { name: "Play 700.000¢ and 3/2" }).click();
  await expectText(view.locator("tr.selected")).toContain("+1.955¢");
});

test.each(["light", "dark", "contrast"])("axe-core finds nothing serious in the comparison in %s", async (theme) => {
  await editor.command("View: Focus First Editor Group");
  await editor.useTheme(theme);
  await expectAccessible(view);
});

test("a search of the workspace counts the broken file, and Enter compares", async () => {
  writeFileSync(join(editor.folder, "dorian.scl"), DORIAN);
  writeFileSync(join(editor.folder, "triad.scl"), scl("5/4", "3/2", "2/1"));
  await editor.command("Ratio Lens: Find Similar Scales…");
  await editor.choose("The workspace");
  await editor.titled("Scales like just-major.scl");
  await expectRows(editor).toMatch(/dorian\.scl\s*mode · on degree 1[^]*triad\.scl\s*subset · 3 pitches/);
  const summary = await editor.page.locator(".quick-input-box input").getAttribute("placeholder");
  expect(summary).toBe("Searched 6 files: 2 similar; 1 broken or unreadable.");
  await editor.page.keyboard.press("Enter");
  await expectText(view.locator("h1")).toBe("B is the mode of A on degree 1");
});

test("a folder outside the workspace is searched, and a result is opened", async () => {
  const library = join(editor.folder, "..", "library");
  mkdirSync(join(library, "modes"), { recursive: true });
  writeFileSync(join(library, "modes", "FAR.SCL"), DORIAN);
  await editor.command("Ratio Lens: Find Similar Scales…");
  await editor.choose("Choose a folder");
  await editor.rows.filter({ hasText: ".." }).first().waitFor();
  await editor.fill(`${library}/`);
  await editor.rows.filter({ hasText: "modes" }).waitFor();
  await editor.pressOk();
  await editor.titled("Scales like just-major.scl");
  const row = editor.rows.filter({ hasText: "FAR.SCL" });
  await row.hover();
  await row.getByLabel("Open the file").click();
  await expectText(editor.page.locator(".tab.active")).toMatch(/FAR\s*\.SCL/);
});
