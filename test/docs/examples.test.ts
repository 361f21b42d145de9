import { cpSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { contributes } from "../../package.json";
import { parseKeymap, parseScale } from "../../server/src";
import { newKeymap } from "../../server/src/features/palette/new-keymap";
import { newScale } from "../../server/src/features/palette/new-scale";
import { DEFAULT_SETTINGS } from "../../server/src/model/settings";
import { ROOT, folderWith, projectText, ratioLens } from "../support/cli";
import { open } from "../support/documents";

/** `ratio-lens show a.scl`, at the start of a line */
const COMMAND_LINE = /^ratio-lens (.*)/gm;

/** `calc`, or `"nearby(400c, count=2)"` */
const ARGUMENT = /"(.*?)"|(\S+)/g;

/** `264 297 330 Hz`, in a code span */
const FREQUENCY_LIST = /`([\d. ]+ Hz)`/;

/** A table's row that opens with a recipe such as `C-G +2c` or `-1/4 P, 0` */
const FIFTHS_ROW = /^\| `((?:C-G|-1\/4).*?)` \|/gm;

/** `**New Scale…**` */
const BOLD_COMMAND = /\*\*([^*:]+…)\*\*/g;

const README = projectText("README.md");
const MANUAL = projectText("docs/manual.md");

const captures = (text, pattern) => [...text.matchAll(pattern)].map((match) => match[1] ?? match[2]);

/** The text of each fence that opens with these marks and this language. */
function fences(page, marks, language) {
  const afterOpenings = page.split(`${marks}${language}\n`).slice(1);
  return afterOpenings.map((text) => text.slice(0, text.indexOf(marks)));
}

function besideExamples(files = {}) {
  const cwd = folderWith(files, onTestFinished);
  cpSync(join(ROOT, "examples"), join(cwd, "examples"), { recursive: true });
  return cwd;
}

test.each(["README.md", "docs/command-line.md"])("the commands of %s succeed, in their order", (page) => {
  const cwd = besideExamples();
  const lines = captures(projectText(page), COMMAND_LINE);
  expect(lines.length).toBeGreaterThan(3);
  for (const line of lines) expect(ratioLens(captures(line, ARGUMENT), { cwd }).status, line).toBe(0);
});

test.each(["README.md", "CHANGELOG.md", "docs/manual.md"])("the commands that %s names exist", (page) => {
  const titles = contributes.commands.map(({ title }) => title);
  const named = captures(projectText(page), BOLD_COMMAND);
  expect(named).not.toEqual([]);
  expect(titles).toEqual(expect.arrayContaining(named));
});

test("the README's table of frequencies ends with A at 440 Hz, and C in the book's proportion to it", () => {
  const scale = newScale(["list", FREQUENCY_LIST.exec(README)[1], "octave"]).text;
  const map = parseKeymap(newKeymap(open(scale).document.file, ["linear", "60", "A4=440"], DEFAULT_SETTINGS).text);
  expect(map.frequency(parseScale(scale), 69)).toBeCloseTo(440, 5);
  expect(map.frequency(parseScale(scale), 60)).toBeCloseTo((440 * 248.2) / 415, 3);
});

test("the README's notes have one slip", () => {
  const [input] = fences(README, "````", "markdown");
  const [problems] = ratioLens(["check", "-", "--as", "markdown", "--format", "json"], { input }).json();
  expect(problems).toMatchObject([{ code: "cents-mismatch", message: expect.stringContaining("386.3") }]);
});

test("the manual's scale and its list of frequencies are read as it says", () => {
  const cents = (text) => parseScale(text).pitches.map(({ interval }) => Math.round(interval.cents));
  expect(cents(fences(MANUAL, "```", "scl")[0])).toEqual([386, 702, 1200]);
  expect(cents(newScale(["list", FREQUENCY_LIST.exec(MANUAL)[1]]).text)).toEqual([204, 386, 702, 884, 1200]);
});

test("each of the manual's recipes of fifths closes the circle", () => {
  const recipes = captures(MANUAL, FIFTHS_ROW);
  expect(recipes).toHaveLength(4);
  for (const recipe of recipes) {
    expect(parseScale(newScale(["fifths", "own", recipe]).text).pitches, recipe).toHaveLength(12);
  }
});

test("the tour's twelve notes of 31-EDO find quarter-comma meantone", () => {
  const cwd = besideExamples({ "a.scl": fences(projectText("examples/tour.md"), "```", "scl")[1] });
  const [found] = ratioLens(["similar", "a.scl", "examples", "--format", "json"], { cwd }).json();
  expect(found).toMatchObject([{ file: expect.stringContaining("meantone.scl"), relation: "near", degree: 0 }]);
});
