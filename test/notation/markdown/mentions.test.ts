import { describe, expect, test } from "vitest";
import { ABOUT_TUNING, MARKDOWN, codesIn, hoverText } from "../../support/documents";

const inTuning = (text) => hoverText(ABOUT_TUNING + text, MARKDOWN);

describe("in a document about tuning", () => {
  test.each([
    "A fifth is 3$0/2.",
    "A fifth is 1.$05.",
    "About ~3$0/2 here",
    "**3$0/2**",
    "`3 $0/ 2`",
    "# The 3$0/2",
    "| a |\n| - |\n| 3$0/2 |",
    "```\n3$0/2\n```",
    "$\\fr$0ac{3}{2}$",
    "[3$0/2](fifth.md)",
    "> - 3$0:2",
    "[-1 $01>",
    "3⁄$02",
    "701.9$055 cents",
    "701.9$055¢",
    "| cents |\n| - |\n| 701.9$055 |",
    "9/8-3$0/2",
    "😀 3$0/2",
  ])("%j is a fifth", (text) => expect(inTuning(text)).toContain("701.955¢"));

  test.each(["7\\$012", "7:1$02:2", "$2^\\fr$0ac{7}{12}$", "2^(7/$012)", "7$0st", "| cents |\n| - |\n| 7$000 |"])(
    "%j is 700 cents",
    (text) => expect(inTuning(text)).toMatch(/^700\.000¢/),
  );

  test.each([
    "on 3$0/2/2024",
    "at 12$0:30",
    "at 12:3$00:45",
    "1.$02.3",
    "v1.$05",
    "in MuseScore 3.$06",
    "docs/3$0/2",
    "$1.$050",
    "1.$05%",
    "24$0/7",
    "1.$05 GB",
    "1$0/2 cup",
    "1,0$000",
    "6561$027c",
    "ab-86$02c-de",
    "4:$02:0",
    "128$0:0",
    "1$0/4-comma",
    "1$0. first",
    "## 2.$01 Scales",
    "[link](a/3$0/2)",
    "https://example.com/?r=3$0/2",
    '<a title="3$0/2">',
    "there are 1$02 notes",
  ])("%j is no interval", (text) => expect(inTuning(text)).toBeUndefined());

  test("front matter is not read", () => expect(hoverText("---\nratio: 3$0/2\n---\ncents", MARKDOWN)).toBeUndefined());
  test("stars multiply", () => expect(inTuning("3*$05*7")).toMatch(/^105\/1/));
  test("a column of hertz holds pitches", () =>
    expect(inTuning("| Hz |\n| - |\n| 44$00 |")).toMatch(/^440\.00 Hz\nA4 \+0\.000¢/));

  test("a large bare decimal is taken as cents, and the hover says so", () => {
    expect(inTuning("about 386.$0314 wide")).toMatch(/as cents: 386\.314¢[^]*as a factor/);
  });
});

describe("in any other document", () => {
  test.each(["3$0/2", "`1.$05`", "```scl\nx\n1\n3$0/2\n```"])("%j has a hover", (text) =>
    expect(hoverText(text, MARKDOWN)).toContain("701.955¢"),
  );
  test("a decimal in prose has none", () =>
    expect(hoverText("The scale ratio is 1.$05 for tuning", MARKDOWN)).toBeUndefined());
  test("nothing is underlined", () => expect(codesIn("3/0 and -3/2", MARKDOWN)).toEqual([]));
  test("an scl fence is checked", () =>
    expect(codesIn("> ```scl\n> x\n> 1\n> 3/0\n> ```", MARKDOWN)).toEqual(["zero-denominator"]));
});

test("the setting and the comments switch attention on and off", () => {
  const mode = (enable) => ({ ...MARKDOWN, settings: { markdown: { enable } } });
  expect(codesIn("3/0", mode("always"))).toEqual(["zero-denominator"]);
  expect(hoverText(`${ABOUT_TUNING}3$0/2`, mode("never"))).toBeUndefined();
  expect(
    codesIn("3/0\n\n<!-- ratio-lens: on -->\n\n4/0\n\n<!-- ratio-lens: off -->\n\n5/0", mode("never")),
  ).toHaveLength(1);
  expect(codesIn(`${ABOUT_TUNING}\`<!-- ratio-lens: off -->\`\n\n3/0`, MARKDOWN)).toHaveLength(1);
});
