import { expect, onTestFinished, test } from "vitest";
import { folderWith, ratioLens } from "../support/cli";
import { ABOUT_TUNING } from "../support/documents";

const SMALL_HEAP = { nodeArgs: ["--max-old-space-size=512"] };
const MEGABYTE = 2 ** 20;
const pitches = (count) =>
  `x\n${count}\n${Array.from({ length: count }, (_, index) => `${index + 100}.25\n`).join("")}`;
const check = (name, text) =>
  ratioLens(["check", name, "--format", "json"], { ...SMALL_HEAP, cwd: folderWith({ [name]: text }, onTestFinished) });

test.each([
  ["4 MB", "a.scl", () => "!".repeat(4 * MEGABYTE + 1)],
  ["4 MB", "a.kbm", () => "0\n".repeat(20 * MEGABYTE)],
  ["100,000 pitches", "a.scl", () => pitches(100_001)],
  ["500,000 lines", "a.scl", () => "\n".repeat(4 * MEGABYTE)],
  ["16 MB", "a.md", () => "3/2 cents\n".repeat(2 * MEGABYTE)],
  ["1,000,000 table cells", "a.md", () => "| 3/2 ¢ ".repeat(MEGABYTE)],
  ["500,000 lines", "a.md", () => "- 3/2 ¢\n".repeat(MEGABYTE)],
  ["list items and quotation marks", "a.md", () => "> - > - a\n".repeat(250_001)],
  ["10,000 digits", "a.scl", () => `x\n1\n${"7".repeat(MEGABYTE)}/3\n`],
])("past %s, %s gets one message that names the limit", (limit, name, make) => {
  expect(check(name, make()).json()).toMatchObject([[{ code: "too-large", message: expect.stringContaining(limit) }]]);
});

test.each([
  ["paragraphs", "The fifth of the scale is wide.\n\n", 499_000],
  ["nested lists among paragraphs", "- - - - a\n\nb\n\n", 249_000],
  ["tables", "a|b\n-|-\n\n", 249_000],
  ["an empty quotation", ">>\n", 499_000],
])("at the limits, Markdown of %s is read to its end", (_, unit, count) => {
  const text = `${ABOUT_TUNING}${unit.repeat(count)}\nThe ratio 3/0.\n`;
  expect(check("a.md", text).json()).toMatchObject([[{ code: "zero-denominator" }]]);
});

test("at its limit, a scale is read", () => {
  const result = check("a.scl", pitches(100_000));
  expect(result.status).toBe(0);
  expect(result.json()[0].filter(({ severity }) => severity !== "hint")).toEqual([]);
});

test.each([
  ["10,000 digits", "7".repeat(10_001)],
  ["10,000 digits", "9^9^9"],
  ["10,000 digits", "cfExact(phi, 1000000)"],
  ["20,000 characters", `1${"*1".repeat(10_000)}`],
  ["100 deep", `${"(".repeat(101)}1${")".repeat(101)}`],
])("past %s, an expression is refused", (limit, input) => {
  const [{ error }] = ratioLens(["calc", "--format", "json"], { ...SMALL_HEAP, input }).json();
  expect(error).toEqual({ kind: "range", message: expect.stringContaining(limit) });
});
