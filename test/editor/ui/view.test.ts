import axe from "axe-core";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scl } from "../../support/documents";
import { expectClipboard, expectText, useEditor } from "./editor";

let editor, view;
useEditor({}, (started) => (editor = started));

const expectCursor = () => expectText(editor.page.locator(".statusbar"));
const dot = (degree) => view.locator(`.pitch[data-degree="${degree}"] circle`);

/** Counts the oscillators that have started and not been stopped, and notes their frequencies. */
function listen() {
  return view.evaluate(() => {
    const { start, stop } = OscillatorNode.prototype;
    window.heard = { frequencies: [], sounding: 0 };
    OscillatorNode.prototype.start = function (at) {
      window.heard.frequencies.push(Math.round(this.frequency.value));
      window.heard.sounding++;
      start.call(this, at);
    };
    OscillatorNode.prototype.stop = function (at) {
      window.heard.sounding--;
      stop.call(this, at);
    };
  });
}

const expectHeard = () => expect.poll(() => view.evaluate(() => window.heard));

test("the summary opens the view, which follows an edit and the cursor", async () => {
  await editor.page.locator(".codelens-decoration a", { hasText: "7 pitches" }).click();
  view = await editor.view();
  await expectText(view.locator(".summary")).toContain("strictly proper");
  const before = await dot(2).getAttribute("cy");
  await editor.click("5/4");
  await editor.page.keyboard.press("End");
  await editor.page.keyboard.press("Shift+Home");
  await editor.page.keyboard.type("6/");
  await expectText(view.locator("main")).toMatch(/1 line cannot be read[^]*perfect fifth/);
  await editor.page.keyboard.type("5");
  await expectText(view.locator("tr.selected")).toMatch(/6\/5\s+315\.641/);
  expect(await dot(2).getAttribute("cy")).not.toBe(before);
});

test("a click on a pitch, or an arrow key, moves the cursor", async () => {
  await dot(4).click();
  await expectText(view.locator("tr.selected")).toContain("3/2");
  await view.locator("table.pitches").press("ArrowDown");
  await expectText(view.locator("tr.selected")).toContain("5/3");
  await editor.command("View: Focus First Editor Group");
  await expectCursor().toMatch(/Ln 10, Col 2 \(3 selected\)/);
});

test("keys sound while they are held, and never stick", async () => {
  await listen();
  await view.locator("h1").click();
  await editor.page.keyboard.down("a");
  await editor.page.keyboard.down("g");
  await editor.page.keyboard.down("g");
  await expectHeard().toEqual({ frequencies: [262, 392], sounding: 2 });
  await editor.page.keyboard.up("a");
  await expectHeard().toMatchObject({ sounding: 1 });
  await editor.click("9/8");
  await expectHeard().toMatchObject({ sounding: 0 });
  await editor.page.keyboard.up("g");
});

test("the scale and a hover's Play link sound", async () => {
  await view.getByText("▶ Scale").click();
  await expectHeard().toEqual({ frequencies: [262, 392, 262, 294, 314, 349, 392, 436, 491, 523], sounding: 0 });
  await editor.click("9/8");
  await editor.open("play.md", "A 7/4 here");
  await (await editor.hover("7/4")).getByText("Play").click();
  await expect.poll(() => view.evaluate(() => window.heard.frequencies.slice(10))).toEqual([262, 458, 262, 458]);
});

test("a description of HTML is shown as text", async () => {
  const html = "<img src=x onerror=document.body.remove()>";
  await editor.open("html.scl", scl(`3/2 ${html}`, "2/1").replace("Test scale", html));
  await expectText(view.locator("h1")).toBe(html);
  expect(await view.locator("img").count()).toBe(0);
});

test("the table is copied, and saved like the circle", async () => {
  await view.getByText("Copy as Markdown").click();
  await expectClipboard(editor).toContain("| 1 | 3/2 | 701.955 |");
  for (const [ending, content] of [
    ["csv", `1,"'3/2",701.955`],
    ["svg", 'xmlns="http://www.w3.org/2000/svg"'],
  ]) {
    const path = join(editor.folder, `html.${ending}`);
    await view.getByText(`Save as ${ending.toUpperCase()}`).click();
    await expect.poll(() => editor.page.locator(".quick-input-box input").inputValue()).toBe(path);
    await editor.page.locator(".quick-input-widget").getByText("OK", { exact: true }).click();
    await expect.poll(() => existsSync(path) && readFileSync(path, "utf8")).toContain(content);
  }
});

test("3,600 pitches and none are both shown", async () => {
  await editor.click("2/1");
  await editor.open(
    "fine.scl",
    scl(...Array.from({ length: 3600 }, (_, index) => `${((index + 1) / 3).toFixed(5)} cents`)),
  );
  await expectText(view.locator("main")).toContain("0 to 127 of 3600");
  await editor.open("none.scl", scl());
  await expectText(view.locator("main")).toContain("no pitches yet");
});

test.each(["light", "dark", "contrast"])("axe-core finds nothing serious in the %s theme", async (theme) => {
  await editor.useTheme(theme);
  await editor.command("View: Focus First Editor Group");
  await editor.open("bohlen-pierce.scl");
  await editor.click("7/5");
  await view.evaluate(axe.source);
  for (const tab of ["Matrix", "Lattice", "Tree", "Table"]) {
    await view.getByRole("tab", { name: tab }).click();
    const { violations, passes } = await view.evaluate(() => window.axe.run());
    const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
    expect(serious.map(({ id, nodes }) => `${tab}: ${id}: ${nodes[0].html} ${nodes[0].failureSummary}`)).toEqual([]);
    expect(passes.map(({ id }) => id)).toContain("color-contrast");
  }
});
