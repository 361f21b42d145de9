import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { scl } from "../../support/documents";
import { expectLines, expectText, useEditor } from "./editor";

let editor;
useEditor(
  { asksForTrust: true, settings: { "security.workspace.trust.startupPrompt": "never" } },
  (started) => (editor = started),
);

test("in an untrusted folder, 3/2 shows 701.955 cents", async () => {
  await expectText(editor.page.locator(".statusbar")).toContain("Restricted Mode");
  await editor.page.locator(".codelens-decoration", { hasText: "7 pitches" }).waitFor();
  await expectText(await editor.hover("3/2")).toMatch(
    /3\/2 · 701\.955¢ · perfect fifth[^]*odd limit 3[^]*7\\12 \+1\.955¢/,
  );
});

test("386.31371 becomes 5/4 in a scale", async () => {
  await editor.open("third.scl", scl("386.31371 E", "2/1"));
  await editor.applyFix("386.31371", "Replace with 5/4");
  await expectLines(editor).toBe(scl("5/4 E", "2/1"));
});

test("1.3333 becomes 4/3 in Markdown", async () => {
  await editor.open("fourth.md", "A perfect fourth is 1.3333.");
  await editor.applyFix("1.3333", "Replace with 4/3");
  await expectLines(editor).toBe("A perfect fourth is 4/3.");
});

test("-3/2, 0 and 3/0 are underlined", async () => {
  await editor.open("wrong.scl", scl("-3/2", "0", "3/0", "2/1"));
  await expect.poll(() => editor.page.locator(".squiggly-error").count()).toBe(3);
  await expectText(await editor.hover("3/0")).toContain("divides by zero");
  await expectText(await editor.hover("-3/2")).toMatch(/not above zero[^]*Quick Fix/);
});

test("a note's name stays text in a hover", async () => {
  await editor.open("named.ascl", scl("3/2", "2/1", '! @ABL NOTE_NAMES C "[x](command:a) <b>y</b>"'));
  await editor.page.locator(".codelens-decoration", { hasText: "2 pitches" }).waitFor();
  const hover = await editor.hover("3/2");
  await expectText(hover).toContain("note [x](command:a) <b>y</b>");
  expect(await hover.locator("a").allInnerTexts()).toEqual(["Play"]);
});

test("a fence has a scale's colours, and they end with it", async () => {
  await editor.open("fence.md", "- list\n\n  ```scl\n  Title\n  2\n  5/4\n  702.0\n  ```\n\nplain");
  const colourOf = (text) =>
    editor.page
      .locator(".view-line span > span", { hasText: text })
      .first()
      .evaluate((span) => getComputedStyle(span).color);
  const colours = async () => new Set(await Promise.all(["Title", "5/4", "702.0", "plain"].map(colourOf))).size;
  // The editor first fetches every grammar that Markdown can embed.
  await expect.poll(colours, { timeout: 150_000 }).toBe(4);
});

test("a server that is killed comes back with its diagnostics", async () => {
  await editor.open("killed.scl", "x\n1\n3/2");
  await editor.page.locator(".codelens-decoration", { hasText: "1 pitch" }).waitFor();
  const [before] = serverIds();
  process.kill(before, "SIGKILL");
  await expect.poll(() => serverIds().filter((id) => id !== before)).toHaveLength(1);
  await editor.page.keyboard.press(process.platform === "darwin" ? "Meta+ArrowDown" : "Control+End");
  await editor.page.keyboard.type("/");
  await expect.poll(() => editor.page.locator(".squiggly-error").count()).toBe(1);
});

/** The language servers in the process group of the editor that this test started. */
function serverIds() {
  const rows = execFileSync("ps", ["-A", "-ww", "-o", "pid=,pgid=,args="], { encoding: "utf8" })
    .split("\n")
    .map((row) => row.trim().split(/\s+/));
  return rows
    .filter(
      ([, group, ...args]) =>
        Number(group) === editor.server.pid && args.some((arg) => /ratio-lens.*dist\/server\.js$/.test(arg)),
    )
    .map(([id]) => Number(id));
}
