import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";
import { contributes } from "../../package.json";
import { calculate } from "../../server/src";
import { signatureOf } from "../../server/src/features/calculator/function";
import { FUNCTIONS } from "../../server/src/features/calculator/functions";
import { DEFAULT_SEVERITIES } from "../../server/src/model/codes";
import { DEFAULT_SETTINGS, readSettings } from "../../server/src/model/settings";
import { COMMANDS, SYNTHS } from "../../server/src/protocol";
import { MODELS } from "../../server/src/synths";
import { ROOT, projectText, ratioLens } from "../support/cli";

const page = (name) => projectText(`docs/${name}`);
const properties = Object.assign({}, ...contributes.configuration.map((section) => section.properties));

test("the reference lists every function as it is, and its examples run", () => {
  const rows = [...page("calculator.md").matchAll(/^\| `(.*?)` \| (.*) \| `(.*)` \|$/gm)].map((match) =>
    match.slice(1),
  );
  expect(rows).toEqual([...FUNCTIONS.values()].map((entry) => [signatureOf(entry), entry.help, entry.example]));
  for (const [, , example] of rows) expect(calculate(example), example).not.toBeOneOf([null, []]);
});

test("the notation's examples run", () => {
  const cells = [...page("calculator.md").matchAll(/^\| [a-z, ]+ \| (`.*?`) \|/gm)].map((match) => match[1]);
  expect(cells).toHaveLength(20);
  for (const [, example] of cells.join().matchAll(/`(.*?)`/g)) expect(() => calculate(example), example).not.toThrow();
});

test("each name in the table of notations reads back as 7/4, or as its step of 31-EDO", () => {
  const rows = [...page("notations.md").matchAll(/^\| [A-Z][^|]+ \| ([^|]+) \|([^|]*)\|([^|]*)\|[^|]*\|$/gm)];
  const spans = (cell) => [...cell.matchAll(/`(.*?)`/g)].map((match) => match[1]);
  const calls = rows.flatMap(([, setting, intervals, notes]) => [
    ...spans(intervals).map((name) => `interval("${name}")`),
    ...spans(notes).map((name) => `note("${name}"${setting.includes("johnston") ? ", system=johnston" : ""})`),
  ]);
  expect(calls).toHaveLength(9);
  for (const call of calls) {
    const octaves = call.includes("\\31") ? 25 / 31 : Math.log2(7 / 4);
    expect(calculate(call).cents, call).toBeCloseTo(1200 * octaves, 9);
  }
});

test("the library's example prints what its comments say", () => {
  const [, program] = /```js\n([^]*?)```/.exec(page("command-line.md"));
  const printed = execFileSync(process.execPath, ["--input-type=module", "--eval", program], {
    cwd: ROOT,
    encoding: "utf8",
    env: {},
  });
  expect(printed.trim().split("\n")).toEqual([...program.matchAll(/\/\/ (.*)/g)].map((match) => match[1]));
});

test("every diagnostic has an entry with its severity, and can be set", () => {
  const entries = [...page("diagnostics.md").matchAll(/^### (.*)\n\n(\w+)/gm)].map(([, code, severity]) => [
    code,
    severity.toLowerCase(),
  ]);
  expect(Object.fromEntries(entries)).toEqual(DEFAULT_SEVERITIES);
  expect(properties["ratioLens.diagnostics.severity"].propertyNames.enum).toEqual(Object.keys(DEFAULT_SEVERITIES));
});

test("the manifest, the server and the manual agree on settings and commands", () => {
  const defaults = Object.entries(properties).map(([name, setting]) => [
    name.replace("ratioLens.", ""),
    setting.default,
  ]);
  expect(readSettings(Object.fromEntries(defaults))).toEqual(DEFAULT_SETTINGS);
  expect(properties["ratioLens.targets"].items.enum).toEqual(["all", ...Object.keys(SYNTHS)]);
  for (const [name] of defaults) expect(page("manual.md")).toContain(`| \`${name}\` |`);
  for (const { command, title } of contributes.commands) {
    expect(Object.values(COMMANDS)).toContain(command);
    expect(page("manual.md")).toContain(`| ${title} |`);
  }
});

test("the manual that the diagnostics link to has none itself", () => {
  expect(ratioLens(["check", "docs/diagnostics.md", "--format", "json"], { cwd: ROOT }).json()).toEqual([[]]);
});

test("the examples have only the mistakes that they mean to have", () => {
  const [problems] = ratioLens(["check", ".", "--format", "json"], { cwd: join(ROOT, "examples") }).json();
  const mistakes = problems.filter(({ severity }) => severity !== "hint").map(({ file }) => file.slice(2));
  expect(mistakes).toEqual([...Array(6).fill("mistakes.scl"), "tour.md"]);
});

test("the manual says how each synth's reader is known", () => {
  const rows = [...page("diagnostics.md").matchAll(/^\| `(\w+)` \| (run|read) \|/gm)];
  const known = Object.entries(MODELS).map(([target, { knownBy }]) => [target, knownBy === "running" ? "run" : "read"]);
  expect(Object.fromEntries(rows.map((row) => row.slice(1)))).toEqual(Object.fromEntries(known));
});
