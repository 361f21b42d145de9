import { GFM, parser } from "@lezer/markdown";
import fc from "fast-check";
import { expect, test } from "vitest";
import { BlockList } from "../../../server/src/notation/markdown/blocks";
import { forAll } from "../../support/random";

const oneOf = (text) => fc.constantFrom(...text.split("~"));
const margin = oneOf("~~~~ ~  ~    ~\t~> ~>~> > ~>   ~- ~  - ~1. ~2) ~> - ~- > ");
// The long line soon fills a section, so that a short document has many.
const content = oneOf(`~~~a~${"long ".repeat(300)}~# h~===~***~\`\`\`~\`\`\`js~|a|b|~|-|-|~<!--~-->~<div>~[ ] a`);
const lines = (maxLength) =>
  fc.array(fc.tuple(margin, content), { maxLength, size: "max" }).map((all) => all.map((line) => line.join("")));

const spansOf = (list) => Array.from(list.blocksIn({ start: 0, end: Infinity }), ({ start, end }) => [start, end]);

function spansOfOneParse(text) {
  const spans = [];
  const holdsText = /^(?:Paragraph|Task|Table|HTMLBlock|FencedCode|CodeBlock|\w+Heading\d)$/;
  parser
    .configure(GFM)
    .parse(text)
    .iterate({ enter: ({ name, from, to }) => !(holdsText.test(name) && spans.push([from, to])) });
  return spans;
}

test("read in sections, a document has the blocks of one whole parse, before and after an edit", () => {
  forAll([lines(120), fc.nat(), fc.nat(8), lines(3)], (all, place, removed, inserted) => {
    const text = all.join("\n");
    const before = new BlockList(text);
    expect(spansOf(before)).toEqual(spansOfOneParse(before.text));
    const at = text.indexOf("\n", place % (text.length + 1)) + 1;
    const after = new BlockList(text.slice(0, at) + inserted.join("\n") + text.slice(at + removed), before);
    expect(spansOf(after)).toEqual(spansOfOneParse(after.text));
  });
});

test.each(["     ", "\t "])("an empty quotation indented by %j stays in its list item", (indent) => {
  const item = `- ${"long ".repeat(1000)}`;
  expect(spansOf(new BlockList(`${item}\n${indent}> \n`))).toEqual([[2, item.length]]);
});

test.each(["A paragraph.\n\n", "- an item\n", "> a quotation\n>\n"])(
  "an edit among %j leaves the rest unread",
  (unit) => {
    const half = unit.repeat(5000);
    const leavesOf = (list) => Array.from(list.blocksIn({ start: 0, end: Infinity }), ({ leaf }) => leaf);
    const before = new BlockList(half + half);
    const kept = new Set(leavesOf(before));
    const after = leavesOf(new BlockList(half + unit.replace("a", "the") + half, before));
    expect(after).toHaveLength(10_001);
    expect(after.filter((leaf) => !kept.has(leaf)).length).toBeLessThan(1000);
  },
);
