import { expect, test } from "vitest";
import { MEANTONE_FIFTH, WERCKMEISTER, chainOf } from "../../support/chains";
import { scl } from "../../support/documents";
import { expectAccessible } from "./accessibility";
import { expectText, useEditor } from "./editor";

let editor, view;
useEditor({}, (started) => (editor = started));

const button = (name) => view.getByRole("button", { name });

async function show(name, pitches, tab) {
  await editor.command("View: Focus First Editor Group");
  await editor.open(name, scl(...pitches).replace("Test scale", name));
  if (!view) await editor.page.locator(".codelens-decoration a", { hasText: "12 pitches" }).click();
  view = await editor.view();
  await expectText(view.locator("h1")).toBe(name);
  await view.getByRole("tab", { name: tab }).click();
}

test("a temperament's fifths are marked, and its notes are selected by mouse and keys", async () => {
  await show("well.scl", WERCKMEISTER, "Fifths");
  await button("Fifth B–F♯: 5.9¢ narrow, 1/4 Pythagorean comma").waitFor();
  await button("G, degree 7").click();
  await editor.page.keyboard.press("ArrowRight");
  await editor.page.keyboard.press("Enter");
  await expect.poll(() => view.locator(".key.selected text").textContent()).toBe("D");
});

test("the wolf is named, and sounds", async () => {
  await show("mean.scl", chainOf(MEANTONE_FIFTH, -3, 12), "Fifths");
  await view.evaluate(() => {
    const { start } = OscillatorNode.prototype;
    window.heard = [];
    OscillatorNode.prototype.start = function (at) {
      window.heard.push(Math.round(this.frequency.value));
      start.call(this, at);
    };
  });
  await button("Wolf fifth G♯–E♭: 35.7¢ wide").click();
  await expect.poll(() => view.evaluate(() => window.heard)).toEqual([409, 626, 409, 626]);
  await expectAccessible(view);
});

test("a generated scale shows its chain, and no circle unless it has twelve notes", async () => {
  await show("nineteen.scl", chainOf(MEANTONE_FIFTH, -6, 19), "Chain");
  expect(await view.getByRole("tab", { name: "Fifths" }).count()).toBe(0);
  await button("G +1").click();
  await expectAccessible(view);
  await view.getByRole("tab", { name: "Circle" }).click();
  await expect.poll(() => view.locator(".pitch.selected").getAttribute("data-degree")).toBe("11");
});
