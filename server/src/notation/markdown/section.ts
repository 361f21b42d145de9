import type { SyntaxNode, Tree } from "@lezer/common";
import { GFM, parser, type InlineParser } from "@lezer/markdown";
import { contentOfFence } from "./fence-content";

export type BlockKind = "paragraph" | "heading" | "table" | "html" | "code" | "scl";

/** What is kept of a block that holds text of its own: the parser's nodes take over ten times the memory. */
export interface Leaf {
  kind: BlockKind;
  /** From the start of its section. */
  offset: number;
  length: number;
  /** `infoLength` runs from the start of the block to the end of its language. */
  fence?: { info: string; infoLength: number; isClosed: boolean };
  table?: Tree;
}

/** A stretch of a document that reads the same whatever comes before it. */
export interface Section {
  length: number;
  /** How much text the parser may have looked at, which is a little more. */
  reach: number;
  leaves: Leaf[];
}

/** The section that `text` starts with. It ends at the first place where one can, and `isLongEnough` agrees. */
export function readSection(text: string, isLongEnough: (length: number) => boolean): Section {
  const parse = BLOCK_PARSER.startParse(text);
  let length = text.length;
  let tree: Tree | null;
  while (!(tree = parse.advance())) {
    const done = parse.parsedPos;
    if (done < text.length && (done >= LONGEST || (isLongEnough(done) && startsAfresh(text, done)))) {
      length = done;
      parse.stopAt(done - 1);
    }
  }
  const nextLineEnd = endOfLine(text, firstContent(text, length));
  const reach = endOfLine(text, nextLineEnd + 1);
  return { length, reach, leaves: leavesOf(tree, text) };
}

/** Only one enormous list item gets this far. It is cut to bound the memory, and the rest may be taken for code. */
const LONGEST = 128 * 1024;

/** `  more of an item`, but not the one blank of `> a quotation`. */
const INDENTED = /(?:(?<!>) |\t)[^ \t\n]/;

/** A line that is not indented closes every list item, and a quotation is marked anew on each line. */
function startsAfresh(text: string, lineStart: number): boolean {
  return !INDENTED.test(text.slice(lineStart, firstContent(text, lineStart) + 1));
}

function firstContent(text: string, from: number): number {
  CONTENT.lastIndex = from;
  return CONTENT.exec(text)?.index ?? text.length;
}

/** The `a` of `> > a quotation`. */
const CONTENT = /[^ \t\n>]/g;

function endOfLine(text: string, from: number): number {
  const end = text.indexOf("\n", from);
  return end < 0 ? text.length : end;
}

function leavesOf(tree: Tree, text: string): Leaf[] {
  const leaves: Leaf[] = [];
  tree.iterate({
    enter({ name, from, to, node }) {
      const kind = KINDS.get(name);
      if (!kind) return true;
      const leaf: Leaf = { kind, offset: from, length: to - from };
      if (name === "Table") leaf.table = node.toTree();
      const found = name === "FencedCode" ? asFence(leaf, node, text) : leaf;
      if (found) leaves.push(found);
      return false;
    },
  });
  return leaves;
}

function asFence(leaf: Leaf, node: SyntaxNode, text: string): Leaf | undefined {
  const { from, to } = node.getChild("CodeInfo") ?? { from: node.from, to: node.from };
  const isClosed = node.lastChild?.name === "CodeMark" && node.lastChild.from > node.from;
  const body = text.slice(endOfLine(text, node.from) + 1, isClosed ? node.lastChild!.from : node.to);
  const kind = contentOfFence(text.slice(from, to), body);
  const info = text.slice(from, Math.min(to, from + INFO_KEPT));
  return kind === "foreign" ? undefined : { ...leaf, kind, fence: { info, infoLength: to - node.from, isClosed } };
}

/** Enough to tell the language. A longer slice would keep its whole version of the document in memory. */
const INFO_KEPT = 12;

/** Steps over a block's text at once, ahead of every inline parser. */
const SKIP_TEXT: InlineParser = { name: "SkipText", before: "Escape", parse: ({ end }) => end };
const BLOCK_PARSER = parser.configure(GFM).configure({ parseInline: [SKIP_TEXT] });

const KINDS = new Map<string, BlockKind>([
  ["Paragraph", "paragraph"],
  ["Task", "paragraph"],
  ["Table", "table"],
  ["HTMLBlock", "html"],
  ["FencedCode", "code"],
  ["CodeBlock", "code"],
  ...[1, 2, 3, 4, 5, 6].map((level) => [`ATXHeading${level}`, "heading"] as const),
  ...[1, 2].map((level) => [`SetextHeading${level}`, "heading"] as const),
]);
