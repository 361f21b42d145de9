import { caret, type Span } from "../text";
import type { Block } from "./blocks";
import { hideUrls, htmlRuns, inlineRuns, type Run } from "./inline";

/** The runs of one piece of a block. */
export function runsIn(piece: Span, block: Block, text: string): Iterable<Run> {
  const content = text.slice(piece.start, piece.end);
  if (block.kind === "html") return htmlRuns(content, piece.start);
  if (block.kind !== "code" || isIndentedProse(block, text)) return inlineRuns(content, piece.start);
  const kind = MATH_TAG.test(block.leaf.fence?.info ?? "") ? "math" : "code";
  return [{ kind, start: piece.start, text: hideUrls(content) }];
}

export function isInCodeSpan(offset: number, block: Block, text: string): boolean {
  const pieces = [...piecesOfBlock(block, text, caret(offset))];
  const runs = pieces.flatMap((piece) => [...runsIn(piece, block, text)]);
  return runs.some((run) => run.kind === "code-span" && run.start <= offset && offset < run.start + run.text.length);
}

/** The pieces of a block's own text that touch a span. */
export function piecesOfBlock(block: Block, text: string, within: Span): Iterable<Span> {
  const isUnseen =
    block.kind === "html" &&
    block.end - block.start > PIECE_LENGTH &&
    UNSEEN.test(text.slice(block.start, block.start + 12));
  if (block.kind === "scl" || isUnseen) return [];
  return piecesOf({ start: block.start + (block.leaf.fence?.infoLength ?? 0), end: block.end }, text, within);
}

/** Inline parsing can take quadratic time, so a very long block is read in pieces, cut at line ends where it can be. */
export function* piecesOf(span: Span, text: string, within: Span): Generator<Span> {
  const cutBefore = (index: number): number => {
    const limit = span.start + index * PIECE_LENGTH;
    if (index === 0 || limit >= span.end) return Math.min(limit, span.end);
    const window = text.slice(limit - PIECE_LENGTH / 2, limit);
    return limit - window.length + lastCutIn(window);
  };
  const firstIndex = Math.max(0, Math.floor((within.start - span.start) / PIECE_LENGTH) - 1);
  for (let index = firstIndex; ; index++) {
    const [start, end] = [cutBefore(index), cutBefore(index + 1)];
    if (start >= span.end || start > within.end) return;
    if (end >= within.start) yield { start, end };
  }
}

/** After a line end, or else before a closing tag, or else after a blank. */
function lastCutIn(text: string): number {
  const lineEnd = text.lastIndexOf("\n");
  if (lineEnd >= 0) return lineEnd + 1;
  const closingTag = text.lastIndexOf("</");
  if (closingTag >= 0) return closingTag;
  const blank = text.lastIndexOf(" ");
  return blank >= 0 ? blank + 1 : text.length;
}

/** Admonitions and definitions indent their paragraphs, which plain Markdown takes for code. */
function isIndentedProse({ leaf, start }: Block, text: string): boolean {
  if (leaf.fence) return false;
  const lines = text.slice(Math.max(0, start - PIECE_LENGTH), start).split("\n");
  return OPENS_INDENTED_PROSE.test(lines.findLast((line) => UNINDENTED.test(line)) ?? "");
}

/** `!!! note`, `??? tip` and `:   A definition` */
const OPENS_INDENTED_PROSE = /^(?:!!!|\?\?\?\+?|:)\s/;
/** `text`, but not `    text`. */
const UNINDENTED = /^\S/;
/** The language of a fence: `math`, `latex` */
const MATH_TAG = /^(?:math|latex|tex)\b/;
const PIECE_LENGTH = 4096;
/** `<!--`, `<script>` and `<style>`. A later piece of these could not tell that it is inside one. */
const UNSEEN = /^\s*<(?:!--|script|style)/i;
