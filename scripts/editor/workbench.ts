import { randomUUID } from "node:crypto";
import { cpSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import type { Browser, Frame, Locator, Page } from "playwright-core";
import { projectRoot } from "../shell";
import { VSIX_PATH } from "../vsix";
import { WINDOW, launchBrowser, logIn } from "./browser";
import { startCodeServer, workbenchAddress, type CodeServer, type CodeServerOptions } from "./code-server";
import type { Settings } from "./user-settings";

/** The packaged extension in a real editor, on a copy of the examples, driven by mouse and keyboard. */
export class Workbench {
  private constructor(
    readonly page: Page,
    readonly folder: string,
    readonly server: CodeServer,
    private readonly browser: Browser,
  ) {}

  static async start(options: Partial<CodeServerOptions> = {}): Promise<Workbench> {
    const folder = join(mkdtempSync(join(tmpdir(), "ratio-lens-")), "tunings");
    cpSync(join(projectRoot, "examples"), folder, { recursive: true });
    const password = randomUUID();
    const settings = { ...SETTINGS, ...options.settings };
    const server = await startCodeServer({ vsix: VSIX_PATH, ...options, password, settings });
    const browser = await launchBrowser();
    const page = await logIn(browser, server, password);
    page.setDefaultTimeout(PATIENCE_MS);
    await page.goto(workbenchAddress(server, folder, { openFile: join(folder, "just-major.scl") }));
    // The text shows while the editor is still starting; the scale's summary comes once our server answers.
    await page.locator(".codelens-decoration a").first().waitFor({ timeout: 120_000 });
    return new Workbench(page, folder, server, browser);
  }

  /** As it was at the start, with these settings. What the extension has remembered stays. */
  async reset(settings: Settings = {}): Promise<void> {
    const { page } = this;
    await page.setViewportSize(WINDOW);
    await this.closeEditors();
    if (await page.locator(".part.panel").isVisible()) await this.command("View: Toggle Panel Visibility");
    if (await page.locator(".notification-toast").count()) await this.command("Notifications: Clear All Notifications");
    for (const name of readdirSync(this.folder)) rmSync(join(this.folder, name), { recursive: true });
    cpSync(join(projectRoot, "examples"), this.folder, { recursive: true });
    if (!this.server.settings.are({ ...SETTINGS, ...settings })) await this.configure(settings);
    await this.open("just-major.scl");
  }

  /** The editor does not watch its settings' file, but reads it after saving it. The window's title shows when. */
  private async configure(settings: Settings): Promise<void> {
    const title = randomUUID().slice(0, 8);
    this.server.settings.replace({ "window.title": title, ...SETTINGS, ...settings });
    await this.command("Preferences: Open User Settings (JSON)");
    await this.page.locator(".editor-instance .view-line", { hasText: title }).click();
    await this.page.keyboard.press("ControlOrMeta+s");
    await this.page.waitForFunction((wanted) => document.title.includes(wanted), title);
    await this.closeEditors();
  }

  /** Whatever is unsaved is thrown away. */
  async closeEditors(): Promise<void> {
    await this.command("View: Close All Editors");
    const discard = this.page.locator(".monaco-dialog-box").getByRole("button", { name: "Don't Save" });
    const emptyWindow = this.page.locator(".part.editor > .content.empty");
    for (;;) {
      await discard.or(emptyWindow).first().waitFor();
      if (await emptyWindow.count()) return;
      await discard.click({ timeout: 1000 }).catch(() => undefined);
    }
  }

  async stop(): Promise<void> {
    await this.browser.close();
    this.server.stop();
    rmSync(join(this.folder, ".."), { recursive: true, force: true });
  }

  get rows(): Locator {
    return this.page.locator(".quick-input-list .monaco-list-row:visible");
  }

  /** Opens a file of the folder by its path, first writing it if content is given. */
  async open(name: string, content?: string | Uint8Array): Promise<void> {
    if (content !== undefined) writeFileSync(join(this.folder, name), content);
    await this.pickFromPalette(join(this.folder, name), name);
    await this.page
      .locator(`.editor-group-container.active .monaco-editor[data-uri$="/${name}"] .view-line`)
      .first()
      .waitFor();
    // The summary pushes every line down when it arrives, and a click would miss.
    if (name.endsWith("scl") || String(content).includes("scl\n"))
      await this.page
        .locator(".editor-group-container.active .codelens-decoration a")
        .first()
        .waitFor({ state: "attached" });
  }

  async command(title: string): Promise<void> {
    await this.pickFromPalette(`>${title}`, title);
  }

  /** Replaces what the open input box holds. */
  async fill(text: string): Promise<void> {
    await this.page.locator(".quick-input-box input").fill(text);
  }

  async choose(text: string | RegExp): Promise<void> {
    await this.rows.filter({ hasText: text }).first().locator(".label-name").first().click();
    // Left there, the mouse would raise a tooltip over whatever opens next.
    await this.page.mouse.move(0, 400);
  }

  /** Answers the question that has these words, or with no text accepts what is offered. */
  async answer(prompt: string, text?: string): Promise<void> {
    await this.page.locator(".quick-input-message", { hasText: prompt }).waitFor();
    if (text !== undefined) await this.fill(text);
    await this.page.keyboard.press("Enter");
  }

  async pressOk(): Promise<void> {
    await this.page.locator(".quick-input-widget").getByText("OK", { exact: true }).click();
  }

  /** In an open dialog for saving, gives the file this name in the folder. */
  async saveAs(name: string): Promise<void> {
    await this.rows.filter({ hasText: ".." }).first().waitFor();
    await this.fill(join(this.folder, name));
    await this.pressOk();
  }

  async titled(title: string): Promise<void> {
    await this.page.locator(".quick-input-title:visible", { hasText: title }).waitFor();
  }

  /** Moves the mouse to the middle of some text in the first editor. */
  async pointAt(text: string): Promise<{ x: number; y: number }> {
    const line = this.page.locator(".editor-instance .view-line", { hasText: text }).first();
    const point = await retry(() => line.evaluate(middleOf, text));
    await this.page.mouse.move(point.x, point.y, { steps: 2 });
    return point;
  }

  async click(text: string): Promise<void> {
    const { x, y } = await this.pointAt(text);
    await this.page.mouse.click(x, y);
  }

  /** The hover over some text. It tries again while the server is still starting. */
  async hover(text: string): Promise<Locator> {
    const hover = this.page
      .locator(".monaco-hover:visible", { hasText: SOME_TEXT })
      .filter({ hasNotText: "Loading" })
      .first();
    await retry(async (timeout) => {
      await this.page.mouse.move(0, 400);
      await hover.waitFor({ state: "hidden", timeout });
      await this.pointAt(text);
      await hover.waitFor({ timeout });
    });
    return hover;
  }

  /** Opens the quick fixes at some text, and gives the one with this title. */
  async quickFix(text: string, title: string): Promise<Locator> {
    const row = this.page.locator(".action-widget .monaco-list-row", { hasText: title }).first();
    await retry(async (timeout) => {
      await this.page.keyboard.press("Escape");
      await this.click(text);
      await this.page.keyboard.press("ControlOrMeta+.");
      await row.waitFor({ timeout });
    });
    return row;
  }

  async applyFix(text: string, title: string): Promise<void> {
    const { x, y, height } = (await (await this.quickFix(text, title)).boundingBox())!;
    // The menu ignores a mouse that has not moved since it opened.
    await this.page.mouse.move(x + 60, y + height / 2, { steps: 4 });
    await this.page.mouse.click(x + 62, y + height / 2);
  }

  /** The frame of the scale view, once it shows something. */
  async view(): Promise<Frame> {
    for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline; await pause(POLL_MS)) {
      for (const frame of this.page.frames().reverse()) {
        // A frame that is being replaced cannot be asked.
        const headings = await frame
          .locator("main h1")
          .count()
          .catch(() => 0);
        if (headings > 0) return frame;
      }
    }
    throw new Error("The scale view did not open.");
  }

  async useTheme(theme: "light" | "dark" | "contrast"): Promise<void> {
    const [name, className] = THEMES[theme];
    await this.command("Preferences: Color Theme");
    await this.page.locator('.quick-input-box input[placeholder*="Color Theme"]').fill(name);
    await this.choose(name);
    await this.page.locator(`.monaco-workbench.${className}`).waitFor();
  }

  /** The palette closes when the focus moves, and never refreshes its list, so it is reopened until the row shows. */
  private async pickFromPalette(typed: string, row: string): Promise<void> {
    await retry(async (timeout) => {
      await this.page.keyboard.press("F1");
      await this.page.locator(".quick-input-box input").fill(typed, { timeout });
      await this.rows.filter({ hasText: row }).first().waitFor({ timeout });
    });
    await this.choose(row);
  }
}

const PATIENCE_MS = 30_000;
const POLL_MS = 50;
/** `3/2` */
const SOME_TEXT = /\S{3}/;

const SETTINGS = {
  "editor.minimap.enabled": false,
  "editor.fontSize": 15,
  "editor.hover.delay": 100,
  "editor.cursorBlinking": "solid",
  "editor.occurrencesHighlight": "off",
  "workbench.commandPalette.experimental.enableNaturalLanguageSearch": false,
  "breadcrumbs.enabled": false,
  // A palette that is fading out still takes typing and clicks that were meant for the next one.
  "workbench.reduceMotion": "on",
};

const THEMES = {
  light: ["Light Modern", "vs"],
  dark: ["Dark Modern", "vs-dark"],
  contrast: ["Dark High Contrast", "hc-black"],
} as const;

/** Runs in the page. */
function middleOf(line: Element, wanted: string): { x: number; y: number } {
  if (!line.isConnected) throw new Error("The line was drawn anew.");
  let offset = line.textContent.replaceAll("\u00a0", " ").indexOf(wanted) + (wanted.length >> 1);
  const walker = document.createTreeWalker(line, NodeFilter.SHOW_TEXT);
  while (walker.nextNode() && offset >= walker.currentNode.textContent!.length)
    offset -= walker.currentNode.textContent!.length;
  const range = document.createRange();
  range.setStart(walker.currentNode, offset);
  range.setEnd(walker.currentNode, offset + 1);
  const { x, y, height } = range.getBoundingClientRect();
  return { x: x + 2, y: y + height / 2 };
}

/** Each try is given longer than the last, so that a miss costs little and a slow machine still gets there. */
async function retry<T>(attempt: (timeout: number) => Promise<T>): Promise<T> {
  for (let tries = 1; ; tries++) {
    try {
      return await attempt(tries * 1000);
    } catch (error) {
      if (tries === 8) throw error;
    }
  }
}
