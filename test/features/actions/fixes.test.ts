import { describe, expect, test } from "vitest";
import { Gate } from "../../../server/src/features/actions/fixes/gate";
import { diagnose } from "../../../server/src/features/diagnostics";
import { parseInterval } from "../../../server/src/notation/expression/evaluate";
import { ABOUT_TUNING, KEYMAP, MARKDOWN, actionsAt, applyAction, kbm, open, scl } from "../../support/documents";

describe("a fix for all of a kind", () => {
  const fifths = ["240.0", "480.0", "720.0", "960.0", "2/1"];
  test.each([
    [scl("$01\\5", "2\\5", "3\\5", "4\\5", "5\\5"), "Fix all 5", scl(...fifths)],
    [scl("$0203,91 D", "3/2", "968,8 ! B", "2/1"), "Fix all 2", scl("203.91 D", "3/2", "968.8 ! B", "2/1")],
    [scl("$010/8", "6/4", "2/1"), "Fix all 2", scl("5/4", "3/2", "2/1")],
    [scl("$0-5/4", "-3/2", "2/1"), "Fix all 2 of this kind (not-positive), as rising", scl("5/4", "3/2", "2/1")],
    [scl("$05//4", "3//2", "7/", "2/1"), "Fix all 3", scl("5/4", "3/2", "7/1", "2/1")],
    [scl("$0major third", "perfect fifth", "what", "2/1"), "Fix 2 of the 3", scl("5/4", "3/2", "what", "2/1")],
    [scl("5/4", "$05/4", "3/2", "3/2", "2/1"), "Remove all 2", scl("5/4", "3/2", "2/1")],
    ["x\n2\n$0\n3/2\n\n\n2/1\n", "Fix all 3", "x\n2\n3/2\n2/1\n"],
  ])("%j", (marked, title, fixed) => expect(applyAction(marked, title)).toBe(fixed));

  test("in a map and in Markdown", () => {
    expect(applyAction(kbm({ first: "$0-1", last: 128 }), "Fix all 2", KEYMAP)).toBe(kbm({}));
    const fence = (...lines) => `${ABOUT_TUNING}\`\`\`scl\n${scl(...lines)}\`\`\`\n`;
    expect(applyAction(fence("$07\\12", "1200c"), "Fix all 2", MARKDOWN)).toBe(fence("700.0", "1200.0"));
  });

  test("is not offered for one", () => {
    expect(actionsAt(scl("$07\\12", "2/1")).filter(({ isForAll }) => isForAll)).toEqual([]);
  });
});

describe("reading back", () => {
  const passes = (marked, text, fix = {}) => {
    const { document, span, settings } = open(marked);
    const problem = diagnose(document, settings).find(({ start }) => start === span.start);
    return new Gate(document, settings).pass([{ title: "", edits: [{ ...span, text }], ...fix }], problem).length === 1;
  };
  const long = Array.from({ length: 600 }, (_, index) => `${800 + index}.5`);

  test.each([
    ["a good fix", scl("«7\\12»", "3/0"), "700.0", { meant: parseInterval("700c") }, true],
    ["another pitch than is meant", scl("«7\\12»"), "701.0", { meant: parseInterval("700c") }, false],
    ["a broken value", scl("«3/2»"), "3/0", {}, false],
    ["a broken value in a long file", scl("«3/2»", ...long), "3/0", {}, false],
    ["a count that is too high", "x\n«1»\n2/1\n", "2", {}, false],
    ["a problem that stays", scl("«700»"), "700", {}, false],
    ["a safe fix that moves a pitch", scl("«6/4»"), "4/3", { confidence: "safe" }, false],
  ])("%s", (_, marked, text, fix, expected) => expect(passes(marked, text, fix)).toBe(expected));
});
