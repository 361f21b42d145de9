import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, expect, test } from "vitest";
import { centsOf, scl } from "../../support/documents";
import { expectLines, expectRows, expectText, useEditor } from "./editor";

// The README's four tasks, by the README's steps.

let editor;
useEditor({}, (started) => (editor = started));
afterEach(({ task }) => task.result?.state === "fail" || editor.closeEditors());

async function saveAs(name) {
  await editor.page.keyboard.press("ControlOrMeta+s");
  await editor.saveAs(name);
  await editor.page.locator(`.editor-group-container.active .monaco-editor[data-uri$="/${name}"]`).waitFor();
}

/** Notes the frequency of each tone that the view starts. */
function listen(view) {
  return view.evaluate(() => {
    const { start } = OscillatorNode.prototype;
    window.tones = [];
    OscillatorNode.prototype.start = function (at) {
      window.tones.push(this.frequency.value);
      start.call(this, at);
    };
  });
}

test("a book's table of frequencies becomes a .tun file in which A is 440 Hz", async () => {
  // Quarter-comma meantone from C, with A at 415 Hz.
  const book = [248.2, 259.4, 277.5, 296.9, 310.3, 332, 346.9, 371.2, 387.9, 415, 444.1, 464];
  const names = "C C# D Eb E F F# G G# A Bb B".split(" ");
  await editor.command("Ratio Lens: New Scale…");
  await editor.choose("Pasted list");
  await editor.answer("List the pitches", book.map((hertz, index) => `${names[index]} ${hertz} Hz`).join(", "));
  await editor.choose("At the octave");
  await expectLines(editor).toContain("12 listed pitches");
  await editor.command("Ratio Lens: Export…");
  await editor.choose("Serum");
  await editor.answer("MIDI note");
  await editor.answer("hertz", "A4=440");
  await editor.saveAs("book.tun");
  const path = join(editor.folder, "book.tun");
  await expect.poll(() => existsSync(path) && readFileSync(path, "utf8")).toContain("note 127");

  // The format counts cents from MIDI note 0 of a piano at 440 Hz, where A4 is 6900.
  const exact = readFileSync(path, "utf8").split("[Exact Tuning]")[1];
  book.forEach((hertz, index) => {
    const cents = Number(new RegExp(`^note ${60 + index} *= *(\\S+)`, "m").exec(exact)[1]);
    expect(cents).toBeCloseTo(6900 + centsOf(hertz / 415), 2);
  });
});

test("a file of cents is explained and heard, and its relatives are found", async () => {
  // Werckmeister III: C-G, G-D, D-A and B-F# are each narrow by a quarter of a Pythagorean comma.
  const narrowing = centsOf(3 ** 12 / 2 ** 19) / 4;
  const chain = [0];
  for (const isNarrow of [1, 1, 1, 0, 0, 1, 0, 0, 0, 0, 0])
    chain.push((chain.at(-1) + centsOf(3 / 2) - isNarrow * narrowing) % 1200);
  const cents = chain.toSorted((a, b) => a - b);
  const written = (pitches) => scl(...pitches.map((each) => each.toFixed(5)), "2/1");
  const fromD = cents.map((each) => (each - cents[2] + 1200) % 1200).toSorted((a, b) => a - b);
  mkdirSync(join(editor.folder, "archive"));
  writeFileSync(join(editor.folder, "archive", "from-d.scl"), written(fromD.slice(1)));
  await editor.open("organ.scl", written(cents.slice(1)));

  await expectText(await editor.hover("696.09")).toContain("3/2 less 1/4 Pythagorean comma");
  await editor.page.locator(".codelens-decoration a", { hasText: "fifths narrowed by 1/4 Pythagorean comma" }).click();
  const view = await editor.view();
  await listen(view);
  await view.getByRole("button", { name: "Play" }).first().click();
  await expect.poll(() => view.evaluate(() => window.tones.length)).toBeGreaterThan(2);
  const [first, second, third] = await view.evaluate(() => window.tones);
  expect([centsOf(second / first), centsOf(third / first)]).toEqual(
    cents.slice(1, 3).map((each) => expect.closeTo(each, 2)),
  );

  await editor.click("696.09");
  await editor.command("Ratio Lens: Find Similar Scales…");
  await editor.choose("The workspace");
  await expectRows(editor).toMatch(/^archive.from-d\.scl\s*mode · on degree 2/);
  await editor.page.keyboard.press("Escape");
});

test("19 notes are put on a keyboard, and Surge's verdict follows the files", async () => {
  await editor.command("Ratio Lens: New Scale…");
  await editor.choose("Equal divisions");
  await editor.answer("How many");
  await editor.answer("Of which");
  await expectLines(editor).toContain("19 equal divisions");
  await saveAs("19.scl");
  await editor.command("Ratio Lens: New Keyboard Map…");
  await editor.choose("One degree a key");
  await editor.answer("MIDI note");
  await editor.answer("hertz");
  await expectLines(editor).toContain("reference frequency");
  await editor.page.keyboard.press("ControlOrMeta+s");
  await editor.page.locator('.monaco-editor[data-uri$="/19.kbm"]:not([data-uri^=untitled])').waitFor();
  await editor.command("Ratio Lens: Show Scale View");
  const view = await editor.view();
  const fifth = (261.6256 * 2 ** (11 / 19)).toFixed(2);
  await view.getByRole("button", { name: new RegExp(`Key 71 .*degree 11.*${fifth} Hz`) }).waitFor();

  await editor.command("View: Focus First Editor Group");
  await editor.command("Ratio Lens: Pick Target Synths…");
  await editor.choose("Surge XT");
  await editor.pressOk();
  await expectText(editor.page.locator(".notification-list-item-message")).toContain(
    "Surge XT will play 19.scl and 19.kbm as written",
  );

  // Surge takes any line with a period for cents.
  await editor.open("19.scl");
  await editor.page.keyboard.press("ControlOrMeta+End");
  await editor.page.keyboard.press("Backspace");
  await editor.page.keyboard.type(" oct.");
  await editor.page.locator(".squiggly-warning").waitFor();
  await expectText(await editor.hover("oct.")).toContain("Surge XT");
});

test("a page of notes has its slip mended, and gets its note names", async () => {
  const fence = "```scl\nA just pentatonic\n5\n9/8\n5/4\n3/2\n5/3\n2/1\n```\n";
  await editor.open("notes.md", `The third is 5/4 (368.3 cents), and the fifth is 3/2 (702.0 cents).\n\n${fence}`);
  await expect.poll(() => editor.page.locator(".squiggly-warning").count()).toBe(1);
  await editor.applyFix("368.3", "386.3");
  await expectLines(editor).toContain("5/4 (386.3 cents)");
  await expect.poll(() => editor.page.locator(".squiggly-warning").count()).toBe(0);
  await editor.applyFix("A just pentatonic", "Label the scale with note names");
  await expectLines(editor).toMatch(/9\/8 .*D4\n5\/4 .*E4\^5\n3\/2 .*G4\n5\/3 .*A4\^5\n2\/1 .*C5\n/);
});
