import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Locator, Page } from "playwright-core";
import { Workbench } from "./editor/workbench";
import { main, projectRoot } from "./shell";

// Takes the pictures for the README and the walkthrough from the packaged extension, and draws the icon.

const SETTINGS = {
  "editor.cursorBlinking": "solid",
  "editor.lightbulb.enabled": "off",
};

main(async () => {
  const editor = await Workbench.start({ settings: SETTINGS });
  try {
    await editor.useTheme("dark");
    await editor.command("View: Toggle Primary Side Bar Visibility");
    for (const scene of [hover, menu, diagnostics, approximate, view]) {
      await editor.closeEditors();
      await scene(editor);
    }
    await drawIcon(editor.page);
  } finally {
    await editor.stop();
  }
});

async function hover(editor: Workbench): Promise<void> {
  await editor.page.setViewportSize({ width: 760, height: 400 });
  await openWithHint(editor, "just-major.scl", "701.955");
  await editor.hover("3/2");
  await shoot("hover", editors(editor));
}

async function menu(editor: Workbench): Promise<void> {
  const { page } = editor;
  await page.setViewportSize({ width: 900, height: 500 });
  await openWithHint(editor, "just-major.scl", "701.955");
  const { x, y } = await editor.pointAt("9/8");
  await page.mouse.click(x + 170, y - 40, { button: "right" });
  await page.getByRole("menuitem", { name: "Ratio Lens" }).hover();
  await page.getByRole("menuitem", { name: "Export…" }).waitFor();
  await shoot("menu", editors(editor));
  await page.keyboard.press("Escape");
  await page.keyboard.press("Escape");
}

async function diagnostics(editor: Workbench): Promise<void> {
  const { page } = editor;
  await page.setViewportSize({ width: 1300, height: 670 });
  await editor.open("mistakes.scl");
  await page.locator(".squiggly-error").first().waitFor();
  await editor.command("View: Toggle Problems");
  const panel = page.locator(".part.panel");
  await panel.getByText("integer-cents").waitFor();
  await shoot("diagnostics", editors(editor), panel);
  await editor.command("View: Toggle Problems");
}

async function approximate(editor: Workbench): Promise<void> {
  const { page } = editor;
  await page.setViewportSize({ width: 1280, height: 900 });
  await editor.open("tour.md");
  await editor.click("696.578c");
  await editor.command("Ratio Lens: Approximate…");
  await editor.rows.filter({ hasText: "Method" }).waitFor();
  await shoot("approximate", page.locator(".quick-input-widget"));
  await page.keyboard.press("Escape");
}

async function view(editor: Workbench): Promise<void> {
  await editor.page.setViewportSize({ width: 1500, height: 760 });
  await openWithHint(editor, "just-major.scl", "701.955");
  await editor.click("3/2");
  await editor.command("Ratio Lens: Show Scale View");
  const frame = await editor.view();
  await narrowFirstEditor(editor.page, 460);
  // Only a wide view shows the circle and the table together.
  await frame.locator("tr.selected").waitFor();
  await frame.locator("svg .selected").first().waitFor();
  await shoot("view", editors(editor));
}

/** Drags the line between two editors. */
async function narrowFirstEditor(page: Page, width: number): Promise<void> {
  const box = (await page.locator(".editor-group-container").first().boundingBox())!;
  const y = box.y + box.height / 2;
  await page.mouse.move(box.x + box.width, y);
  await page.mouse.down();
  await page.mouse.move(box.x + width, y, { steps: 4 });
  await page.mouse.up();
  await page.mouse.move(0, y);
}

/** Hints come after the text and the summary. */
async function openWithHint(editor: Workbench, name: string, hint: string): Promise<void> {
  await editor.open(name);
  await editor.page.locator(".view-line", { hasText: hint }).first().waitFor();
}

function editors({ page }: Workbench): Locator {
  return page.locator(".part.editor");
}

/** Saves all from the top left of `first` to the bottom right of `last`, once two looks in a row are the same. */
async function shoot(name: string, first: Locator, last = first): Promise<void> {
  let previous: Buffer | undefined;
  for (let looks = 0; looks < 20; looks++) {
    const { x, y } = (await first.boundingBox())!;
    const end = (await last.boundingBox())!;
    const clip = { x, y, width: end.x + end.width - x, height: end.y + end.height - y };
    const picture = await first.page().screenshot({ clip, animations: "disabled" });
    if (previous?.equals(picture)) return writeFileSync(join(projectRoot, `docs/images/${name}.png`), picture);
    previous = picture;
  }
  throw new Error(`The picture "${name}" never stood still.`);
}

async function drawIcon(page: Page): Promise<void> {
  const drawing = readFileSync(join(projectRoot, "media/icon.svg"), "utf8");
  await page.setContent(`<body style="margin:0;width:256px">${drawing}`);
  await page.locator("svg").screenshot({ path: join(projectRoot, "media/icon.png"), omitBackground: true });
}
