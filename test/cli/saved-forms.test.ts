import { afterAll, expect, onTestFinished, test } from "vitest";
import { folderWith, ratioLens } from "../support/cli";
import { centsOf, kbm } from "../support/documents";

const ORIGINALS = {
  scl: "! für\nGröße\n 2\n 386.5 é\n 3/2\n",
  kbm: `! für\n${kbm({}, " 0", " 1")}`,
  md: "# Größe in cents\n\nTry 3/0 here.\n\n```scl\nx\n1\n 0\n```\n\n| ratio | cents |\n| - | -: |\n| 3/2 | 702 |\n| 4/3 | 498 |\n| 5/4 | 368 |\n",
};

const wide = (text) => Buffer.from(text, "utf16le");
const FORMS = {
  lf: (text) => text,
  crlf: (text) => text.replaceAll("\n", "\r\n"),
  cr: (text) => text.replaceAll("\n", "\r"),
  bom: (text) => `\uFEFF${text}`,
  utf16le: (text) => wide(`\uFEFF${text}`),
  utf16be: (text) => wide(`\uFEFF${text}`).swap16(),
  utf16unmarked: wide,
  latin1: (text) => Buffer.from(text, "latin1"),
  windows1252: (text) => Buffer.from(text.replace("ö", "\x9c"), "latin1"),
  tabs: (text) => text.replace(/^ /gm, "\t"),
  noBreakSpaces: (text) => text.replace(/^ /gm, "\u00a0"),
  trailingBlanks: (text) => text.replaceAll("\n", " \n"),
  ctrlZ: (text) => `${text}\x1a`,
  noLastNewline: (text) => text.trimEnd(),
  CAPITALS: (text) => text,
};

const nameOf = (form, ending) => `${form}.${form === "CAPITALS" ? ending.toUpperCase() : ending}`;
const files = Object.entries(FORMS).flatMap(([form, save]) =>
  Object.entries(ORIGINALS).map(([ending, text]) => [nameOf(form, ending), save(text)]),
);
const cwd = folderWith(Object.fromEntries(files), afterAll);

test.each(Object.keys(FORMS))("saved as %s, a scale, a map and Markdown mean the same", (form) => {
  const [scale, map, markdown] = ["scl", "kbm", "md"].map((ending) => nameOf(form, ending));
  const [shown] = ratioLens(["show", scale, "--map", map, "--format", "json"], { cwd }).json();
  expect(shown.description).toBe(form === "windows1252" ? "Grœße" : "Größe");
  expect(shown.pitches.map(({ cents }) => cents)).toEqual([386.5, expect.closeTo(centsOf(1.5), 9)]);
  expect(shown.keys[62].hz).toBeCloseTo(660, 9);

  const [problems] = ratioLens(["check", scale, map, markdown, "--format", "json"], { cwd }).json();
  const encoding = /bom|utf16/.test(form) ? ["1:1 encoding", "1:1 encoding"] : [];
  expect(problems.map(({ line, column, code }) => `${line}:${column} ${code}`)).toEqual([
    ...encoding,
    "3:5 zero-denominator",
    "8:2 not-positive",
    "15:9 cents-mismatch",
  ]);
});

test("show says when a description's letters are a guess, and only then", () => {
  const noteOn = (input) => ratioLens(["show", "-"], { input }).err;
  const cyrillic = Buffer.from("\xcb\xe0\xe4\n1\n2/1\n", "latin1"); // "Лад" in Windows-1251
  expect(noteOn(cyrillic)).toContain("read as Windows-1251, which is a guess");
  expect(noteOn("Лад\n1\n2/1\n")).toBe("");
  expect(noteOn(Buffer.from("! für\nOctave\n1\n2/1\n", "latin1"))).toBe("");
});

test("show says it once for a whole folder", () => {
  const latin = Buffer.from("Café\n1\n2/1\n", "latin1");
  const cwd = folderWith({ "a.scl": latin, "b.scl": latin, "c.scl": latin }, onTestFinished);
  const { err } = ratioLens(["show", "."], { cwd });
  expect(err.trim().split("\n")).toEqual([
    expect.stringContaining("a.scl"),
    "The letters of 2 more files are a guess too.",
  ]);
});

test("each command takes the encoding's name", () => {
  const greek = (pitch) => Buffer.from(`\xc4\xfe\xf1\xe9\xef\xf2\n1\n${pitch} \xc4\n`, "latin1");
  const run = (...args) => ratioLens([...args, "-", "--encoding", "cp1253"], { input: greek("2 / 1") });
  const shown = run("show");
  expect(shown.out).toContain("Δώριος");
  expect(shown.err).not.toContain("guess");
  expect(run("check").out).toContain("2 / 1 Δ");
  expect(run("fix", "--dry-run").out).toContain("+2/1 Δ");
  expect(run("fix").bytes).toEqual(greek("2/1"));
  expect(ratioLens(["show", "-", "--encoding", "klingon"])).toMatchObject({
    status: 2,
    err: expect.stringContaining("'klingon' is no encoding"),
  });
});
