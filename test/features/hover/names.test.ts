import { expect, test } from "vitest";
import { ABOUT_TUNING, MARKDOWN, hoverText, scl } from "../../support/documents";

const inMarkdown = (text, settings) => hoverText(ABOUT_TUNING + text, { ...MARKDOWN, settings });
const rowsOf = (text) => text.split("\n").slice(2);

test.each([
  ["7$0\\22", {}, "vM3\\22"],
  ["4$0\\22", {}, "M2\\22"],
  ["60$00c", {}, "A4\\12 or d5\\12"],
])("%s with %j is named %s", (text, settings, name) => expect(inMarkdown(text, settings)).toContain(`: ${name}\n`));

test("there is no name without a notation, for doubtful cents, or in a disputed EDO", () => {
  expect(inMarkdown("7$0/4", { notation: "none" })).not.toContain("m7");
  expect(inMarkdown("590.$02c")).not.toContain("A4");
  expect(inMarkdown("5$0\\13")).not.toContain("ups and downs");
});

test("in a scale the note follows", () => {
  expect(hoverText(scl("218.18182", "381.$081818", "709.09091", "2/1"))).toContain("vM3\\22 · note vE4\\22\n");
});

test("the file's own note names are not contradicted", () =>
  expect(hoverText(scl("3$0/2", "2/1", "! @ABL NOTE_NAMES D A"))).not.toContain("G4"));

test("a comma says which EDOs temper it out, within six rows", () => {
  const rows = rowsOf(hoverText(scl("81$0/80", "2/1")));
  expect(rows).toHaveLength(6);
  expect(rows.join("\n")).toMatch(/tempered out by: .*12, .*19, .*31\b/);
  expect(inMarkdown("3$0/2")).not.toContain("tempered out");
});
