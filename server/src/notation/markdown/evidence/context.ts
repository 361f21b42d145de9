import type { Span } from "../../text";
import type { Block } from "../blocks";
import type { Candidate } from "../find/candidates";
import { withoutMarkup } from "../markup";
import type { Cell } from "../tables";
import type { ColumnUnit } from "../words/units";

/** `written`: its notation says all. `undecided`: a factor or cents. `other`: no interval and no pitch. */
export type Meaning = ColumnUnit | "written" | "undecided" | "other";

/** One kind of evidence. Undefined where it has nothing to say. */
export type Evidence = (context: Context) => Meaning | undefined;

/** A candidate and what stands around it, without markup. Each stretch is short, and is read only when it is needed. */
export class Context {
  /** Undefined unless the candidate is one bare number. */
  readonly value?: number;
  /** Its digits after the period. */
  readonly places: number;
  private lead?: string;
  private tail?: string;

  constructor(
    readonly candidate: Candidate,
    readonly block: Block,
    readonly cell: Cell | undefined,
    private readonly text: string,
  ) {
    const { expression } = candidate;
    this.value = expression.kind === "number" ? Number(expression.text) : undefined;
    this.places = expression.kind === "number" ? (expression.text.split(".")[1]?.length ?? 0) : 0;
  }

  /** The text before it in its cell or block. */
  get before(): string {
    const { start } = this.candidate;
    return (this.lead ??= this.read(Math.max((this.cell ?? this.block).start, start - REACH), start));
  }

  get after(): string {
    const { end } = this.candidate;
    return (this.tail ??= this.read(end, Math.min((this.cell ?? this.block).end, end + REACH)));
  }

  /** The source just before and after it, which is cheap enough to look at for every fraction. */
  get glimpse(): [before: string, after: string] {
    const { start, end } = this.candidate;
    const limit = this.cell ?? this.block;
    return [
      this.text.slice(Math.max(limit.start, start - GLIMPSE), start),
      this.text.slice(end, Math.min(limit.end, end + GLIMPSE)),
    ];
  }

  /** The rest of its row or line, on both sides. */
  get line(): string {
    const { start, end } = this.candidate;
    const row: Span = this.cell?.row ?? this.block;
    const left = this.text.slice(Math.max(row.start, start - REACH), start);
    const right = this.text.slice(end, Math.min(row.end, end + REACH));
    const both = this.cell ? `${left} ${right}` : `${lastLineOf(left)} ${right.split("\n", 1)[0]}`;
    return withoutMarkup(both.replaceAll("<", " <"));
  }

  /** The line of words that leads to its table, list or block of code. */
  get introduction(): string {
    const start = this.cell?.tableStart ?? this.block.start;
    const above = this.read(Math.max(0, start - 6 * REACH), start);
    const wholeLines = above.split("\n").slice(0, -1);
    const isItem = this.isListItem;
    const isEarlierItem = (line: string): boolean => isItem && LIST_MARK.test(line);
    return wholeLines.findLast((line) => WORDS.test(line) && !FENCE_OR_ROW.test(line) && !isEarlierItem(line)) ?? "";
  }

  get isListItem(): boolean {
    const { start } = this.block;
    return LIST_MARK.test(lastLineOf(this.text.slice(Math.max(0, start - 12), start)));
  }

  get isSigned(): boolean {
    return SIGNED.test(this.candidate.notation) || this.candidate.before.endsWith("±");
  }

  private read(start: number, end: number): string {
    return withoutMarkup(this.text.slice(start, end));
  }
}

/** `Sizes:`, but not a line of figures or a rule. */
const WORDS = /[^\s\d`~>|:=-]{2}/;
/** `| a | b |`, or the marks of a fence. Without its markup, `~~~` reads `≈≈≈`. */
const FENCE_OR_ROW = /^\s*(?:[`~≈]{3}|\|)/;
/** `+1.955`, `−13.7` */
const SIGNED = /^[-+−]/;
const REACH = 200;
const GLIMPSE = 36;
/** `- `, `> 1. ` */
const LIST_MARK = /^[\s>]*(?:[-+*]|\d+[.)]) /;

function lastLineOf(text: string): string {
  return text.slice(text.lastIndexOf("\n") + 1);
}
