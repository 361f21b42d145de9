import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { afterEach, beforeAll, expect } from "vitest";
import { Workbench } from "../../../scripts/editor/workbench";
import { ROOT } from "../../support/cli";

/** One editor for a file of tests. A test that fails prints what the editor shows, and leaves a picture in out/. */
export function useEditor(options, onStart) {
  let editor;
  beforeAll(async () => {
    editor = await Workbench.start(options);
    onStart(editor);
    return () => editor.stop();
  });
  afterEach(async ({ task }) => {
    if (task.result?.state === "fail") {
      console.error(await editor.page.locator("body").ariaSnapshot());
      mkdirSync(join(ROOT, "out"), { recursive: true });
      await editor.page.screenshot({ path: join(ROOT, "out", `${task.name.replace(/\W+/g, "-")}.png`) });
    }
    await editor.page.keyboard.press("Escape");
  });
}

/** The first editor's lines as they are shown, top to bottom. */
export function expectLines(editor) {
  const read = (lines) =>
    lines
      .sort((a, b) => a.offsetTop - b.offsetTop)
      .map((line) =>
        [...line.querySelectorAll("span > span:not([class*=dyn-rule])")]
          .map((span) => span.textContent)
          .join("")
          .replaceAll("\u00a0", " "),
      )
      .join("\n");
  return expect.poll(() => editor.page.locator(".editor-instance").first().locator(".view-line").evaluateAll(read));
}

export function expectRows(editor) {
  return expect.poll(async () => (await editor.rows.allInnerTexts()).join("\n").replace(/[^\S\n]+/g, " "));
}

export function expectText(locator) {
  return expect.poll(async () => (await locator.allInnerTexts()).join("\n").replaceAll("\u00a0", " "));
}

export function expectClipboard(editor) {
  return expect.poll(() => editor.page.evaluate(() => navigator.clipboard.readText()));
}
