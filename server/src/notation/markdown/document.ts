import type { Refusal } from "../limits";
import type { ScaleFile } from "../scl/scale";
import { touches, type Span } from "../text";
import { BlockList, type Block } from "./blocks";
import { mayHaveScales, scaleInFence } from "./fences";
import { hideTags, hideUrls, inlineRuns, type Run } from "./inline";
import { mentionsIn, type Mention } from "./mentions";
import { refusalOf } from "./size";
import { isAboutMediants, isAboutTuning } from "./subject";
import { tableRows, type Cell } from "./tables";

/** A Markdown document. Nothing is parsed until it is asked for, so a file about something else costs one search. */
export class MarkdownFile {
  readonly refusal?: Refusal;
  private parsed?: BlockList;
  private earlier?: BlockList;
  private aboutTuning?: boolean;
  private aboutMediants?: boolean;
  private mayHoldScales?: boolean;
  private switches?: { offset: number; on: boolean }[];
  private readonly scales = new Map<number, ScaleFile>();

  constructor(
    readonly source: string,
    previous?: MarkdownFile,
  ) {
    this.refusal = refusalOf(source, previous?.refusal ? undefined : previous?.source);
    this.earlier = previous?.parsed ?? previous?.earlier;
  }

  get isAboutTuning(): boolean {
    return (this.aboutTuning ??= isAboutTuning(this.source));
  }

  get isAboutMediants(): boolean {
    return (this.aboutMediants ??= isAboutMediants(this.source));
  }

  get mayHaveScales(): boolean {
    return (this.mayHoldScales ??= mayHaveScales(this.source));
  }

  /** What the last `<!-- ratio-lens: on -->` or `off` before this offset says, if there is one. */
  switchAt(offset: number): boolean | undefined {
    this.switches ??= Array.from(this.source.matchAll(/<!--\s*ratio-lens:\s*(on|off)\s*-->/gi))
      .slice(0, MAX_SWITCHES)
      .filter(({ index }) => !this.isCode(index))
      .map((match) => ({ offset: match.index, on: match[1]!.toLowerCase() === "on" }));
    return this.switches.findLast((candidate) => candidate.offset <= offset)?.on;
  }

  get hasSwitches(): boolean {
    return this.switchAt(this.source.length) !== undefined;
  }

  blocks(within: Span = { start: 0, end: this.source.length }): Iterable<Block> {
    return this.refusal ? [] : this.structure.blocksIn(within);
  }

  *mentions(block: Block, within: Span = block): Generator<Mention> {
    const found = block.kind === "table" ? this.tableMentions(block, within) : this.textMentions(block, within);
    for (const mention of found) if (touches(mention, within)) yield mention;
  }

  rows(table: Block, within: Span = table): Iterable<Cell[]> {
    return tableRows(table, this.structure.text, within);
  }

  *cellMentions(cell: Cell): Generator<Mention> {
    for (const piece of this.pieces(cell, cell)) {
      for (const run of inlineRuns(this.structure.text.slice(piece.start, piece.end), piece.start))
        yield* mentionsIn(run, cell.unit);
    }
  }

  /** The scale in a block of the kind `scl`. */
  scale(fence: Block): ScaleFile {
    let scale = this.scales.get(fence.start);
    if (!scale) this.scales.set(fence.start, (scale = scaleInFence(fence, this.source, this.structure.text)));
    return scale;
  }

  private get structure(): BlockList {
    this.parsed ??= new BlockList(this.source, this.earlier);
    this.earlier = undefined;
    return this.parsed;
  }

  private *tableMentions(table: Block, within: Span): Generator<Mention> {
    for (const row of this.rows(table, within)) {
      for (const cell of row) if (touches(cell, within)) yield* this.cellMentions(cell);
    }
  }

  private *textMentions(block: Block, within: Span): Generator<Mention> {
    for (const run of this.runs(block, within)) yield* mentionsIn(run);
  }

  private *runs(block: Block, within: Span): Generator<Run> {
    const { text } = this.structure;
    if (block.kind === "html")
      yield { kind: "prose", start: block.start, text: hideTags(text.slice(block.start, block.end)) };
    if (block.kind === "html" || block.kind === "scl") return;
    const { info = "", infoLength = 0 } = block.leaf.fence ?? {};
    const kind = /^(?:math|latex|tex)\b/.test(info) ? "math" : "code";
    for (const { start, end } of this.pieces({ start: block.start + infoLength, end: block.end }, within)) {
      if (block.kind === "code") yield { kind, start, text: hideUrls(text.slice(start, end)) };
      else yield* inlineRuns(text.slice(start, end), start);
    }
  }

  /** Inline parsing can take quadratic time, so a very long block is read in pieces, cut at line ends where it can be. */
  private *pieces(span: Span, within: Span): Generator<Span> {
    for (let start = span.start, end; start < span.end && start <= within.end; start = end) {
      end = span.end;
      if (end - start > PIECE_LENGTH) {
        const window = this.structure.text.slice(start, start + PIECE_LENGTH);
        end = start + (window.lastIndexOf("\n") + 1 || window.lastIndexOf(" ") + 1 || PIECE_LENGTH);
      }
      if (end >= within.start) yield { start, end };
    }
  }

  private isCode(offset: number): boolean {
    const at = { start: offset, end: offset };
    return [...this.blocks(at)].some(
      (block) =>
        block.kind === "code" ||
        [...this.runs(block, at)].some(
          ({ kind, start, text }) => kind === "code-span" && start <= offset && offset < start + text.length,
        ),
    );
  }
}

const PIECE_LENGTH = 4096;
const MAX_SWITCHES = 1000;
