import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scl } from "../../support/documents";
import { expectAccessible } from "./accessibility";
import { expectClipboard, expectText, useEditor } from "./editor";

let editor, view;
useEditor({}, (started) => (editor = started));

const expectCursor = () => expectText(editor.page.locator(".statusbar"));
const dot = (degree) => view.locator(`.pitch[data-degree="${degree}"] circle`);
const openTab = (name) => view.getByRole("tab", { name }).click();
const tabNames = () => view.getByRole("tab").allInnerTexts();
const equalSteps = (count) => Array.from({ length: count }, (_, index) => ((1200 * (index + 1)) / count).toFixed(5));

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
  await openTab("Table");
  await editor.click("5/4");
  await editor.page.keyboard.press("End");
  await editor.page.keyboard.press("Shift+Home");
  await editor.page.keyboard.type("6/");
  await expectText(view.locator("main")).toMatch(/1 line cannot be read[^]*perfect fifth/);
  await editor.page.keyboard.type("5");
  await expectText(view.locator("tr.selected")).toMatch(/6\/5\s+315\.641/);
  await openTab("Circle");
  expect(await dot(2).getAttribute("cy")).not.toBe(before);
});

test("a click on a pitch, or an arrow key, moves the cursor", async () => {
  await dot(4).click();
  await openTab("Table");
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
  await view.getByRole("button", { name: "Play" }).click();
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
  for (const [tab, ending, content] of [
    ["Table", "csv", `1,"'3/2",701.955`],
    ["Circle", "svg", 'xmlns="http://www.w3.org/2000/svg"'],
  ]) {
    const path = join(editor.folder, `html.${ending}`);
    await openTab(tab);
    await view.getByText(`Save as ${ending.toUpperCase()}`).click();
    await expect.poll(() => editor.page.locator(".quick-input-box input").inputValue()).toBe(path);
    await editor.pressOk();
    await expect.poll(() => existsSync(path) && readFileSync(path, "utf8")).toContain(content);
  }
});

test("3,600 pitches and none are both shown", async () => {
  await openTab("Table");
  await editor.click("2/1");
  await editor.open("fine.scl", scl(...equalSteps(3600).map((cents) => `${cents} cents`)));
  await expectText(view.locator("main")).toContain("0 to 127 of 3600");
  await editor.open("none.scl", scl());
  await expectText(view.locator("main")).toContain("no pitches yet");
  expect(await tabNames()).toEqual(["Circle", "Table"]);
});

test("the header stays in sight, an edit keeps the scroll, and another scale starts at its top", async () => {
  const scroller = view.locator(".scroller");
  const scrolled = () => scroller.evaluate((box) => box.scrollTop);
  await editor.open("fifty.scl", scl(...equalSteps(50)).replace("Test scale", "Fifty notes. ".repeat(20)));
  await editor.click("216.00000");
  await expectText(view.locator("tr.selected")).toContain("216.000");
  await scroller.evaluate((box) => box.scrollTo(0, 200));
  await editor.page.keyboard.press("End");
  await editor.page.keyboard.type("1");
  await expectText(view.locator("tr.selected")).toContain("216.000001");
  expect(await scrolled()).toBe(200);
  const header = await view.locator("header").evaluate((box) => box.getBoundingClientRect().toJSON());
  expect(header.top).toBe(0);
  expect(header.bottom).toBeLessThan(160);
  expect(await view.evaluate(() => document.documentElement.scrollHeight - innerHeight)).toBeLessThanOrEqual(0);
  await editor.open("forty.scl", scl(...equalSteps(40)));
  await expectText(view.locator(".headline")).toContain("40 pitches");
  expect(await scrolled()).toBe(0);
});

test("the matrix has one unit at a time, and its tab outlasts an edit that it does not suit", async () => {
  await editor.open("mixed.scl", scl("4/3", "700.0", "2/1"));
  await openTab("Matrix");
  const firstRow = view.locator(".matrix tbody tr").first().getByRole("button");
  await expectText(firstRow).toBe("498.0¢\n700.0¢\n1200.0¢");
  await view.getByLabel("Ratios").check();
  await expectText(firstRow).toBe("4/3\n≈3/2\n2/1");
  await editor.click("4/3");
  await editor.page.keyboard.press("End");
  await editor.page.keyboard.press("Shift+Home");
  await editor.page.keyboard.type("350.0");
  await editor.page.keyboard.press("ArrowDown");
  await editor.page.keyboard.press("ArrowDown");
  await editor.page.keyboard.press("End");
  await editor.page.keyboard.press("Shift+Home");
  await editor.page.keyboard.type("1050.0");
  await expectText(view.locator(".headline")).toContain("period 1050.000¢");
  await expectText(view.getByRole("tab", { selected: true })).toBe("Matrix");
  await openTab("Circle");
  await expect.poll(tabNames).not.toContain("Matrix");
});

test("a term explains itself to the mouse and to the keyboard", async () => {
  const term = view.locator(".term", { hasText: "Propriety" });
  await term.hover();
  await expectText(view.getByRole("tooltip")).toContain("an interval of more steps is always larger");
  await view.locator("h1").hover();
  await term.press("Tab");
  await expectText(view.getByRole("tooltip")).toContain("always spans the same number of steps");
  await editor.page.keyboard.press("Escape");
  await expect.poll(() => view.getByRole("tooltip").count()).toBe(0);
});

test.each(["light", "dark", "contrast"])("axe-core finds nothing serious in the %s theme", async (theme) => {
  await editor.useTheme(theme);
  await editor.command("View: Focus First Editor Group");
  await editor.open("bohlen-pierce.scl");
  await editor.click("7/5");
  await expectText(view.locator(".headline")).toContain("13 pitches");
  for (const name of ["Circle", "Matrix", "Lattice", "Tree", "Table"]) {
    await openTab(name);
    await expectAccessible(view, name);
  }
});

test("a wide pane has the circle beside the open tab", async () => {
  await editor.page.setViewportSize({ width: 2300, height: 800 });
  await expect.poll(tabNames).not.toContain("Circle");
  const [circle, table] = [await view.locator(".circle").boundingBox(), await view.locator(".degrees").boundingBox()];
  expect(circle.x + circle.width).toBeLessThan(table.x);
  await expectAccessible(view);
  await editor.page.setViewportSize({ width: 1280, height: 800 });
});
