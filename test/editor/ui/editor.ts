import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { afterEach, expect, test } from "vitest";
import { Workbench } from "../../../scripts/editor/workbench";
import { ROOT } from "../../support/cli";

/** An editor takes ten seconds to start, so the files of tests take turns in one. */
// eslint-disable-next-line no-empty-pattern -- Vitest reads from the pattern which fixtures this one needs.
const sharing = test.extend("shared", { scope: "worker" }, ({}, { onCleanup }) => {
  const shared = { editor: undefined };
  onCleanup(() => shared.editor?.stop());
  return shared;
});

/** The editor for a file of tests. A test that fails prints what it shows, and leaves a picture in out/. */
export function useEditor({ settings, asksForTrust }, onStart) {
  let editor;
  sharing.beforeAll(async ({ shared }) => {
    if (asksForTrust) editor = await Workbench.start({ settings, asksForTrust });
    else if (shared.editor) await (editor = shared.editor).reset(settings);
    else editor = shared.editor = await Workbench.start({ settings });
    onStart(editor);
    if (asksForTrust) return () => editor.stop();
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
