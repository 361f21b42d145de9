import { expect, test } from "vitest";
import { withSafeFixes } from "../../../server/src/features/actions";
import { languageOf, scalesIn } from "../../../server/src/model/document";
import { DEFAULT_SETTINGS } from "../../../server/src/model/settings";
import { ABOUT_TUNING, MARKDOWN, actionsAt, codesIn, hoverText, open } from "../../support/documents";

const fence = (tag, ...lines) => ["```" + tag, ...lines, "```", ""].join("\n");
const SCALE = ["! slendro.scl", "!", "Slendro", " 3", "!", " 240.0", " 3/2", " 2/1"];

function pitchesIn(text) {
  const { document, settings } = open(text, MARKDOWN);
  return scalesIn(document, settings).flatMap(({ entries }) => entries.map((entry) => entry.text));
}

test.each(["scl", "SCL", "ascl", "{.scl}", "{ .scl .numberLines }", "{#one .scl}", "{scl}", "", "text", "scala"])(
  "a whole scale in a fence tagged %j is read",
  (tag) => expect(pitchesIn(fence(tag, ...SCALE))).toEqual(["240.0", "3/2", "2/1"]),
);

test.each([
  ["no comments", fence("", "Drei Töne", "3", "240.0", "3/2", "2/1")],
  ["a quotation", fence("", ...SCALE).replace(/^(?=.)/gm, "> ")],
  ["a list", "1. Save this:\n\n" + fence("", ...SCALE).replace(/^(?=.)/gm, "   ")],
  ["CRLF", fence("", ...SCALE).replaceAll("\n", "\r\n")],
  ["tildes", fence("", ...SCALE).replaceAll("```", "~~~")],
])("an untagged scale with %s is read", (_, text) => expect(pitchesIn(text)).toEqual(["240.0", "3/2", "2/1"]));

test("an untagged scale is offered only what a Scala file can hold", () => {
  const marked = ABOUT_TUNING + fence("", "Tones", "2", "$09/8", "2/1");
  const titles = actionsAt(marked, MARKDOWN).map(({ title }) => title);
  expect(titles).toContain("Rewrite as cents: 203.910002");
  expect(titles.join()).not.toMatch(/\\|\dc\b/);
});

test.each([
  ["Input", "3", "1", "2", "3"],
  ["Weights", "2", "1.5", "2.5"],
  ["Readings", "3", "912.5", "404.1", "220.8"],
  ["Too few", "4", "9/8", "2/1"],
  ["Too many", "1", "9/8", "2/1"],
  ["Output", "1", "2/1", "done"],
])("an untagged fence of %j is no scale", (...lines) => expect(pitchesIn(fence("", ...lines))).toEqual([]));

test.each([
  ["REGION Init", "", "  #gain := $01.5;", "", "END_REGION"],
  ["// Förderband", "IF #start THEN", "", "  #speed := $03/2;", "END_IF;"],
  ["CASE #step OF", "", "1:", "  #x := $01.5;", "2: #x := 0;", "3: #x := 6/4;", "END_CASE;"],
  ["#out := $01.5 * #in;"],
  ["scl enable devtoolset-$07 bash"],
])("another language under our tag gets nothing: %j", (...lines) => {
  const marked = ABOUT_TUNING + fence("scl", ...lines);
  const bytes = new TextEncoder().encode(marked.replace("$0", ""));
  expect(codesIn(marked, MARKDOWN)).toEqual([]);
  expect(hoverText(marked, MARKDOWN)).toBeUndefined();
  expect(withSafeFixes("markdown", bytes, "plc.md", DEFAULT_SETTINGS)).toEqual(bytes);
});

test.each([
  ["zero-denominator", fence("scl", "Broken", "2", "3/0", "2/1")],
  ["invalid-pitch", fence("{.scl}", "! a.scl", "Words", "4", "tone", "third", "fifth", "2/1")],
  ["foreign-notation", fence("scl", "Steps", "2", "7\\12", "[1>")],
])("a tagged scale still gets %s", (code, text) => expect(codesIn(text, MARKDOWN)).toContain(code));

test("a scale with lines left out is not counted", () => {
  expect(codesIn(fence("scl", "12-EDO", "12", "100.0", "200.0", "...", "2/1"), MARKDOWN)).toEqual([]);
});

test("Quarto, R Markdown and MDX are Markdown, by name or by id", () => {
  for (const name of ["a.qmd", "a.Rmd", "a.RMD", "a.mdx"]) expect(languageOf(name, "plaintext")).toBe("markdown");
  for (const id of ["quarto", "rmd", "rmarkdown", "mdx"]) expect(languageOf("Untitled-1", id)).toBe("markdown");
});
