import { hasSymbol } from "../expression/syntax";
import { touches, type Span } from "../text";
import type { Block } from "./blocks";
import { decide, type Verdict } from "./decide";
import { Context } from "./evidence/context";
import { candidatesIn, type Candidate } from "./find/candidates";
import type { Run } from "./inline";
import type { Cell } from "./tables";
import type { ColumnUnit } from "./words/units";

/** Text in a Markdown document that may be an interval, a pitch or a chord. */
export interface Mention extends Candidate {
  /** What the heading of its column or row says that a bare number is. */
  column?: ColumnUnit;
  /** Weighs the evidence, on the first call. */
  verdict: () => Verdict;
}

/** Where a run stands. */
export interface Setting {
  /** The whole document. */
  text: string;
  block: Block;
  cellAt: (offset: number) => Cell | undefined;
  /** Whether a code span such as `M3^5` is a mention. */
  readsNames: boolean;
}

/** Every bare number is a mention, since the user may ask about it. Other text is one unless it has another use. */
export function* mentionsIn(run: Run, { text, block, cellAt, readsNames }: Setting, within: Span): Generator<Mention> {
  const nearby = (): string => text.slice(Math.max(0, run.start - NEARBY), run.start + run.text.length + NEARBY);
  for (const candidate of candidatesIn(run, nearby)) {
    if (!touches(candidate, within)) continue;
    if (candidate.fillsCode && hasSymbol(candidate.expression)) {
      if (readsNames)
        yield Object.assign(candidate, { verdict: (): Verdict => ({ meaning: "ratio", because: "form" }) });
      continue;
    }
    const cell = cellAt(candidate.start);
    let decided: Verdict | undefined;
    const verdict = (): Verdict => (decided ??= decide(new Context(candidate, block, cell, text)));
    if (candidate.expression.kind === "number" || verdict().meaning !== "other")
      yield Object.assign(candidate, { column: cell?.unit, verdict });
  }
}

const NEARBY = 300;
