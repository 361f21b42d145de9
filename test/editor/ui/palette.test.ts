import { expect, test } from "vitest";
import { scl } from "../../support/documents";
import { expectClipboard, expectLines, expectRows, expectText, useEditor } from "./editor";

let editor;
useEditor({}, (started) => (editor = started));

const press = async (...keys) => {
  for (const key of keys) await editor.page.keyboard.press(key);
};

async function run(name, title = name.replace("…", "")) {
  await editor.command(`Ratio Lens: ${name}`);
  await editor.titled(`Ratio Lens: ${title}`);
}

test("Calculate works with no file open, copies, and remembers", async () => {
  await editor.command("View: Close All Editors");
  await run("Calculate");
  await editor.page.keyboard.type("7:12:2");
  await expectRows(editor).toMatch(/^700\.000c\s*cents\n1\.498307\s*factor\n3\/2\s*nearest fraction/);
  await press("Enter");
  await expectClipboard(editor).toBe("700.000c");
  await run("Calculate");
  await expectRows(editor).toMatch(/^\s*7:12:2/);
});

test("Calculate points at an error, and suggests functions", async () => {
  await run("Calculate");
  await editor.fill("1,5");
  await expectRows(editor).toMatch(/not a comma[^]*1▸,◂5/);
  await editor.fill("limitD");
  await editor.choose("limitDenominator(x");
  await expect.poll(() => editor.page.locator(".quick-input-box input").inputValue()).toBe("limitDenominator(");
  await editor.page.keyboard.type("pi, 1000)");
  await expectRows(editor).toMatch(/^355\/113/);
});

test("Calculate starts from the cursor, and inserts in the scale's own form", async () => {
  await editor.open("calc.scl", scl("3/2 G"));
  await editor.click("3/2");
  await run("Calculate");
  await editor.choose("7\\12");
  await editor.choose("Replace 3/2 with 700.0");
  await expectLines(editor).toBe(scl("700.0 G"));
});

test("Approximate changes its options, replaces the interval, and inserts a table", async () => {
  await editor.open("near.md", "A third of 400 cents.");
  await editor.click("400");
  await run("Approximate…");
  await expectRows(editor).toMatch(/^5\/4\s*\+13\.686¢ · odd limit 5 · prime limit 5.*\n63\/50/);
  await editor.choose("Method");
  await editor.choose("The simplest of all ratios");
  await expectRows(editor).toMatch(/^24\/19\s*−4\.442¢/);
  await editor.choose(/Tolerance/);
  await editor.answer("cents", "15");
  await expectRows(editor).toMatch(/^5\/4\s*\+13\.686¢/);
  await press("Enter");
  await expectLines(editor).toBe("A third of 5/4.");

  await editor.click("5/4");
  await run("Approximate…");
  await editor.choose("Method");
  await editor.choose("byTreePath");
  await editor.choose("Insert as a Markdown table");
  await expectLines(editor).toMatch(/^A third of 5\/4\.\n\n\| ratio \| cents[^]*\n\| 5\/4 \| 386\.314¢/);
});

test("Continued Fraction is offered on an interval, and lists the convergents", async () => {
  await editor.open("terms.md", "A semitone is 1\\12.");
  await editor.applyFix("1\\12", "Continued Fraction…");
  await expectRows(editor).toMatch(/^\[1; 16, 1, 4, 2, 7[^]*17\/16\s*−4\.955¢[^]*18\/17\s*\+1\.045¢/);
});

test("the tree is walked with the keyboard, in any range", async () => {
  await editor.open("empty.md", "\n");
  await run("Explore Stern–Brocot Tree…", "Explore the whole tree");
  await expectRows(editor).toMatch(/^1\/1/);
  await press("ArrowDown", "ArrowDown", "Enter");
  await expectRows(editor).toMatch(/^2\/1/);
  await press("ArrowDown", "Enter");
  await expectRows(editor).toMatch(/^3\/2[^]*4\/3\s*left child[^]*1\/1\s*left parent[^]*RL/);
  await press("ArrowUp", "Enter");
  await editor.titled("Farey");
  await expectRows(editor).toMatch(/^1\/2/);
});

test("New Scale offers moments of symmetry, and New Keyboard Map maps the result", async () => {
  await run("New Scale…");
  await editor.choose("Generator and period");
  await editor.answer("generator", "3/2");
  await editor.answer("period", "2/1");
  await expectText(editor.rows.and(editor.page.locator(".focused"))).toMatch(/7 notes[^]*5L 2s/);
  await press("Enter");
  await editor.answer("down", "1");
  await expectLines(editor).toContain(" 7\n!\n 9/8\n 81/64\n 4/3\n 3/2\n 27/16\n 243/128\n 2/1");

  await run("New Keyboard Map…");
  await editor.choose("On the white keys");
  await editor.answer("MIDI note", "60");
  await editor.answer("hertz", "264");
  await expectLines(editor).toContain("! reference frequency\n264\n! formal octave\n7");
  await expectText(await editor.hover("127")).toContain("12672.00 Hz");
});

test("a map is paired with the scale that is picked", async () => {
  await editor.open("lone.kbm", "0\n0\n73\n60\n60\n100.0\n0\n");
  await run("Pair Keyboard Map with Scale…");
  await editor.choose("bohlen-pierce.scl");
  await expectText(await editor.hover("73")).toContain("300.00 Hz");
});

const TRIAD = scl("5/4", "3/2", "2/1");

test("a pitch's menu has eight rows, and its last leads to what changes the whole scale", async () => {
  await editor.open("rows.scl", scl("192.18000", "3/2", "2/1"));
  await editor.quickFix("192.18", "Transform Scale…");
  await expectText(editor.page.locator(".action-widget .monaco-list-row.action .title")).toMatch(
    /^(?:Replace with .*\n){4}Invert.*\nOctave complement.*\nApproximate…\nTransform Scale…$/,
  );
  await editor.open("triad.scl", TRIAD);
  await editor.applyFix("5/4", "Transform Scale…");
  await expectRows(editor).toContain("Convert the scale to cents");
  await editor.choose("Rotate to the mode on degree 1");
  await expectLines(editor).toBe(scl("6/5", "8/5", "2/1"));
});

/** Opens our submenu of the context menu that is showing, and gives its rows. */
async function submenu() {
  await editor.page.getByRole("menuitem", { name: "Ratio Lens" }).hover();
  return editor.page.locator(".monaco-submenu").getByRole("menuitem");
}

/** A menu that has just opened ignores the mouse button's release. */
const SLOW_CLICK = { delay: 300 };

async function closeMenus() {
  await editor.page.mouse.move(0, 400);
  await expect
    .poll(async () => {
      await editor.page.keyboard.press("Escape");
      return editor.page.locator(".monaco-menu:visible").count();
    })
    .toBe(0);
}

test("the submenu suits the file, and from the Explorer it acts on the one that was clicked", async () => {
  await editor.open("other.scl", scl("5/4", "3/2", "2/1"));
  const { x, y } = await editor.pointAt("5/4");
  await editor.page.mouse.click(x, y, { button: "right" });
  await expectText(await submenu()).toBe(
    "Show Scale View\nTransform Scale…\nCompare with Scale…\nFind Similar Scales…\nNew Keyboard Map…\nExport…",
  );
  await closeMenus();

  await editor.page.getByRole("treeitem", { name: "just-major.kbm" }).click({ button: "right" });
  await expectText(await submenu()).toBe("Show Scale View\nPair Keyboard Map with Scale…\nExport…");
  await closeMenus();

  await editor.page.getByRole("treeitem", { name: "bohlen-pierce.scl" }).click({ button: "right" });
  await (await submenu()).filter({ hasText: "Transform Scale…" }).click(SLOW_CLICK);
  await editor.choose("Convert the scale to cents");
  await expectLines(editor).toContain("1901.955001");
});

test("the palette lists a scale's commands in a fence, and not in the prose around it", async () => {
  // The palette never refreshes its list, so each look opens it anew.
  const expectCommands = () =>
    expect.poll(async () => {
      await press("Escape", "F1");
      await editor.fill(">Ratio Lens: ");
      await editor.rows.filter({ hasText: "Ratio Lens: Calculate" }).waitFor();
      return (await editor.rows.allInnerTexts()).join("\n");
    });
  await editor.open("fenced.md", `Prose.\n\n~~~scl\n${TRIAD}\n~~~\n`);
  await expectCommands().not.toMatch(/Export|Compare|Similar|Keyboard Map|Transform|Scale View/);
  await press("Escape");
  await editor.click("5/4");
  await expectCommands().toMatch(/^(?![^]*Pair Keyboard Map)[^]*Export…/);
});

test("picking a synth brings its warnings", async () => {
  await editor.open("label.scl", scl("3/2 approx. G", "2/1"));
  await run("Pick Target Synths…");
  await editor.choose("Surge XT");
  await editor.pressOk();
  await editor.page.locator(".squiggly-warning").waitFor();
  await expectText(await editor.hover("approx")).toContain("Surge XT plays degree 1 at 3.0¢, not 702.0¢");
});

test("Check All fills the Problems panel", async () => {
  await editor.command("Ratio Lens: Check All Tuning Files");
  await expectText(editor.page.locator(".markers-panel")).toMatch(/mistakes\.scl[^]*decimal comma/);
});
