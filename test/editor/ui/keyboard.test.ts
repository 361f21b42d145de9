import { expect, test } from "vitest";
import { scl } from "../../support/documents";
import { expectAccessible } from "./accessibility";
import { expectText, useEditor } from "./editor";

let editor, view;
useEditor({}, (started) => (editor = started));

const WHITE_KEYS = "12\n0\n127\n60\n69\n432.0\n7\n0\nx\n1\nx\n2\n3\nx\n4\nx\n5\nx\n6\n";
const key = (name) => view.getByRole("button", { name });
const expectEditorText = () => expectText(editor.page.locator(".editor-instance .view-lines").first());

test("a map is drawn with the scale that is picked, and a key sounds and selects its line", async () => {
  await editor.open("seven.scl", scl("9/8", "5/4", "4/3", "3/2", "5/3", "15/8", "2/1"));
  await editor.open("white.kbm", WHITE_KEYS);
  await editor.command("Ratio Lens: Show Scale View");
  view = await editor.view();
  await key("Key 61 (C♯4), silent").waitFor();
  await editor.command("Ratio Lens: Pair Keyboard Map with Scale…");
  await editor.choose("seven.scl");
  await expectEditorText().toContain("key 67 (G4) · 3/2 · 388.80 Hz");
  await view.evaluate(() => {
    const { start } = OscillatorNode.prototype;
    OscillatorNode.prototype.start = function (at) {
      window.heard = this.frequency.value;
      start.call(this, at);
    };
  });
  await key("Key 67 (G4), degree 4, 3/2, 388.80 Hz").click();
  await expect.poll(() => view.evaluate(() => window.heard)).toBeCloseTo(432 * (3 / 5) * (3 / 2), 2);
  await expectText(editor.page.locator(".line-numbers.active-line-number").first()).toBe("15");
  await expectAccessible(view);
});

test("the pairing outlasts the server, and the scale is drawn with its map", async () => {
  await editor.command("View: Focus First Editor Group");
  await editor.command("Ratio Lens: Restart Server");
  await editor.open("seven.scl");
  await view.getByRole("tab", { name: "Keyboard" }).click();
  await key(/Key 69 \(A4\), degree 5, 5\/3, 432.00 Hz.*reference note/).waitFor();
});
