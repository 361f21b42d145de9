import { expect, test } from "vitest";
import { TextDocument } from "vscode-languageserver-textdocument";
import { toHover } from "../../server/src/lsp/hover";

const shown = (hover, client) =>
  toHover(TextDocument.create("a.scl", "scala", 1, ""), { start: 0, end: 0, ...hover }, client).contents.value;

const rows = [
  { label: "12-EDO", text: "7\\12" },
  { label: "degree 1 of 2", text: "note a\n```\n[x](command:a)" },
];
const hover = { title: "3/2", summary: ["in *a*.scl"], rows };
const aligned = "12-EDO         7\\12\ndegree 1 of 2  note a ``` [x](command:a)";

test("the rows line up as plain text", () => expect(shown(hover, {})).toBe(`3/2 · in *a*.scl\n${aligned}`));

test("in Markdown they line up in a fence, which a file's text cannot leave", () =>
  expect(shown(hover, { showsMarkdown: true })).toBe(`**3/2** · in \\*a\\*.scl\n\`\`\`text\n${aligned}\n\`\`\``));

test("only what can be heard has a Play link", () => {
  const client = { showsMarkdown: true, hasCommands: true };
  expect(shown({ ...hover, frequencies: [200, 300] }, client)).toContain("[Play](command:");
  expect(shown({ ...hover, frequencies: [200, 30_000] }, client)).not.toContain("Play");
});
