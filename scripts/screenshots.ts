import { mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Workbench } from "./editor/workbench";
import { main, projectRoot } from "./shell";

/** Takes the pictures for the README and the walkthrough from the packaged extension, and draws the icon. */
main(async () => {
  const editor = await Workbench.start();
  const { page } = editor;
  mkdirSync(join(projectRoot, "docs/images"), { recursive: true });
  const shoot = async (name: string, clip: { x: number; y: number; width: number; height: number }): Promise<void> => {
    await page.waitForTimeout(1000);
    await page.screenshot({ path: join(projectRoot, `docs/images/${name}.png`), clip });
  };
  try {
    await editor.useTheme("dark");
    await editor.command("View: Toggle Primary Side Bar Visibility");
    await page.locator(".codelens-decoration", { hasText: "7 pitches" }).waitFor();
    await editor.hover("3/2");
    await shoot("hover", { x: 48, y: 35, width: 700, height: 340 });

    await editor.open("mistakes.scl");
    await page.locator(".squiggly-error").first().waitFor();
    await page.setViewportSize({ width: 1400, height: 650 });
    await editor.command("View: Toggle Problems");
    await shoot("diagnostics", { x: 48, y: 35, width: 1352, height: 590 });
    await editor.command("View: Toggle Problems");
    await page.setViewportSize({ width: 1280, height: 800 });

    await editor.open("tour.md");
    await editor.click("696.578c");
    await editor.command("Ratio Lens: Approximate…");
    await editor.rows.filter({ hasText: "Method" }).waitFor();
    await shoot("approximate", { x: 320, y: 0, width: 640, height: 400 });
    await page.keyboard.press("Escape");

    await editor.command("View: Close All Editors");
    await page.setViewportSize({ width: 1500, height: 860 });
    await editor.open("just-major.scl");
    await editor.click("3/2");
    await editor.command("Ratio Lens: Show Scale View");
    await editor.view();
    await shoot("view", { x: 48, y: 35, width: 1452, height: 800 });

    await page.setContent(
      `<body style="margin:0;width:256px">${readFileSync(join(projectRoot, "media/icon.svg"), "utf8")}`,
    );
    await page.locator("svg").screenshot({ path: join(projectRoot, "media/icon.png"), omitBackground: true });
  } finally {
    await editor.stop();
  }
});
