import { TreeFragment, type SyntaxNode, type Tree } from "@lezer/common";
import { GFM, parser } from "@lezer/markdown";
import type { Span } from "../text";

export type BlockKind = "paragraph" | "heading" | "table" | "html" | "code" | "scl";

/** A block that holds text of its own, rather than other blocks. */
export interface Block extends Span {
  kind: BlockKind;
  node: SyntaxNode;
}

/** The block structure of a document. Inline markup is left for `inline.ts`, which reads only the blocks asked about. */
export class BlockTree {
  /** The document with plain line ends and no front matter, at the same offsets. */
  readonly text: string;
  private readonly tree: Tree;

  constructor(source: string, previous?: BlockTree) {
    this.text = normalize(source);
    const fragments =
      previous &&
      TreeFragment.applyChanges(TreeFragment.addTree(previous.tree), [changeBetween(previous.text, this.text)]);
    this.tree = BLOCK_PARSER.parse(this.text, fragments);
  }

  *blocksIn({ start, end }: Span): Generator<Block> {
    const cursor = this.tree.cursor();
    for (;;) {
      if (cursor.from > end) return;
      const kind = KINDS.get(cursor.name);
      if (kind && cursor.to >= start) {
        const { node } = cursor;
        yield {
          kind: kind === "code" && this.isScaleFence(node) ? "scl" : kind,
          start: cursor.from,
          end: cursor.to,
          node,
        };
      }
      const entered = !kind && (start > cursor.from ? cursor.childAfter(start - 1) : cursor.firstChild());
      if (!entered && !cursor.next(false)) return;
    }
  }

  private isScaleFence(node: SyntaxNode): boolean {
    const info = node.firstChild?.nextSibling;
    return info?.name === "CodeInfo" && /^a?scl(?![\w-])/i.test(this.text.slice(info.from, info.to));
  }
}

const INLINE_PARSERS = [
  "Escape",
  "Entity",
  "InlineCode",
  "HTMLTag",
  "Emphasis",
  "HardBreak",
  "Link",
  "Image",
  "LinkEnd",
];
const BLOCK_PARSER = parser.configure(GFM).configure({ remove: [...INLINE_PARSERS, "Strikethrough", "Autolink"] });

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

const FRONT_MATTER = /^(---|\+\+\+) *\n[^]*?^(?:\1|\.\.\.) *$/my;
/** The parser's time grows with the square of the nesting, which no real document has this much of. */
const ABSURD_NESTING = /^(?: {0,4}(?:>|[-+*][ \t]|\d{1,9}[.)][ \t])){40}/gm;
/** The parser sees no table where blanks end its second row, as they do once CRLF is made plain. */
const BLANKS_AFTER_TABLE_RULE = /\|([ \t]+)$(?<=-:?[ \t]*\|[ \t]+)/gm;

function normalize(source: string): string {
  let text = source.includes("\r") ? source.replaceAll("\r\n", " \n").replaceAll("\r", "\n") : source;
  if (text.startsWith("\uFEFF")) text = "\n" + text.slice(1);
  FRONT_MATTER.lastIndex = source.startsWith("\uFEFF") ? 1 : 0;
  if (FRONT_MATTER.test(text)) text = " ".repeat(FRONT_MATTER.lastIndex) + text.slice(FRONT_MATTER.lastIndex);
  return text.replace(BLANKS_AFTER_TABLE_RULE, "$1|").replace(ABSURD_NESTING, (markers) => ".".repeat(markers.length));
}

/** One range that covers every difference. Comparing texts spares us from tracking the editor's changes. */
function changeBetween(before: string, after: string): { fromA: number; toA: number; fromB: number; toB: number } {
  const shorter = Math.min(before.length, after.length);
  const prefix = sharedLength(shorter, (from, to) => before.slice(from, to) === after.slice(from, to));
  const fromEnd = (text: string, from: number, to: number): string => text.slice(text.length - to, text.length - from);
  const suffix = sharedLength(shorter - prefix, (from, to) => fromEnd(before, from, to) === fromEnd(after, from, to));
  return { fromA: prefix, toA: before.length - suffix, fromB: prefix, toB: after.length - suffix };
}

function sharedLength(most: number, agree: (from: number, to: number) => boolean): number {
  let length = 0;
  for (const stride of [65_536, 256, 1]) {
    while (length + stride <= most && agree(length, length + stride)) length += stride;
  }
  return length;
}
