import type { Refusal } from "../limits";
import type { ScaleFile } from "../scl/scale";
import { caret, touches, type Span } from "../text";
import { BlockList, type Block } from "./blocks";
import { mayHaveScales } from "./fence-content";
import { scaleInFence } from "./fences";
import { mentionsIn, type Mention } from "./mentions";
import { isInCodeSpan, piecesOf, piecesOfBlock, runsIn } from "./runs";
import { refusalOf } from "./size";
import { isAboutMediants, isAboutTuning, keepsSubject } from "./subject";
import { switchesIn, type Switch } from "./switches";
import { tableRows, type Cell } from "./tables";

/** A Markdown document. Nothing is parsed until it is asked for, so a file about something else costs one search. */
export class MarkdownFile {
  readonly refusal?: Refusal;
  private parsed?: BlockList;
  private earlier?: BlockList;
  private aboutTuning?: boolean;
  private aboutMediants?: boolean;
  private mayHoldScales?: boolean;
  private switches?: Switch[];
  private readonly scales = new Map<number, ScaleFile>();

  constructor(
    readonly source: string,
    previous?: MarkdownFile,
  ) {
    this.refusal = refusalOf(source, previous?.refusal ? undefined : previous?.source);
    this.earlier = previous?.parsed ?? previous?.earlier;
    // Only a search that finds nothing has to go through the whole text.
    if (previous?.aboutTuning === false && keepsSubject(previous.source, source)) this.aboutTuning = false;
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
    this.switches ??= switchesIn(this.source).filter((found) => !this.isCode(found.offset));
    return this.switches.findLast((candidate) => candidate.offset <= offset)?.on;
  }

  get hasSwitches(): boolean {
    return this.switchAt(this.source.length) !== undefined;
  }

  blocks(within: Span = { start: 0, end: this.source.length }, except?: WeakSet<Block["leaf"]>): Iterable<Block> {
    return this.refusal ? [] : this.structure.blocksIn(within, except);
  }

  /** Names such as `M3^5` are left out unless they are asked for, so that no diagnostic rests on one. */
  mentions(block: Block, within: Span = block, readsNames: boolean = false): Generator<Mention> {
    return block.kind === "table"
      ? this.tableMentions(block, within, readsNames)
      : this.textMentions(block, within, readsNames);
  }

  rows(table: Block, within: Span = table): Iterable<Cell[]> {
    return tableRows(table, this.structure.text, within);
  }

  *cellMentions(cell: Cell, within: Span = cell, readsNames: boolean = false): Generator<Mention> {
    const setting = { text: this.structure.text, block: cell.block, cellAt: () => cell, readsNames };
    for (const piece of piecesOf(cell, setting.text, within)) {
      for (const run of runsIn(piece, cell.block, setting.text)) yield* mentionsIn(run, setting, within);
    }
  }

  /** The scale in a block of the kind `scl`. */
  scale(fence: Block): ScaleFile {
    let scale = this.scales.get(fence.start);
    if (!scale) {
      scale = scaleInFence(fence, this.source, this.structure.text);
      this.scales.set(fence.start, scale);
    }
    return scale;
  }

  private get structure(): BlockList {
    this.parsed ??= new BlockList(this.source, this.earlier);
    this.earlier = undefined;
    return this.parsed;
  }

  private *tableMentions(table: Block, within: Span, readsNames: boolean): Generator<Mention> {
    for (const row of this.rows(table, within)) {
      for (const cell of row) if (touches(cell, within)) yield* this.cellMentions(cell, within, readsNames);
    }
  }

  private *textMentions(block: Block, within: Span, readsNames: boolean): Generator<Mention> {
    const { text } = this.structure;
    for (const piece of piecesOfBlock(block, text, within)) {
      const asked = { start: Math.max(piece.start, within.start), end: Math.min(piece.end, within.end) };
      let cells: Cell[] | undefined;
      const cellAt = (offset: number): Cell | undefined => {
        cells ??= [...this.rows(block, asked)].flat();
        return cells.find(({ start, end }) => start <= offset && offset < end);
      };
      for (const run of runsIn(piece, block, text)) yield* mentionsIn(run, { text, block, cellAt, readsNames }, within);
    }
  }

  private isCode(offset: number): boolean {
    const blocks = [...this.blocks(caret(offset))];
    return blocks.some((block) => block.kind === "code" || isInCodeSpan(offset, block, this.structure.text));
  }
}
