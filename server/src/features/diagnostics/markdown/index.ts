import type { Block } from "../../../notation/markdown/blocks";
import type { MarkdownFile } from "../../../notation/markdown/document";
import type { Span } from "../../../notation/text";
import { attentionAt } from "../../../model/document";
import type { Settings } from "../../../model/settings";
import type { Code } from "../../../model/codes";
import { SCALE_RULES } from "../registry";
import type { Finding, Problem } from "../rule";
import { runRules, severityOf } from "../run-rules";
import { negativeRatio, zeroDenominatorRatio } from "./bad-ratio";
import { centsMismatch } from "./cents-mismatch";

const RULES: [Code, (block: Block, file: MarkdownFile) => Iterable<Finding>][] = [
  ["not-positive", negativeRatio],
  ["zero-denominator", zeroDenominatorRatio],
  ["cents-mismatch", centsMismatch],
];

export function* markdownProblems(file: MarkdownFile, settings: Settings, within?: Span): Generator<Problem> {
  const severity = severityOf("too-large", settings);
  if (file.refusal && severity && settings.markdown !== "never") yield { start: 0, end: 0, severity, ...file.refusal };
  if (file.refusal || !mayHaveProblems(file, settings)) return;
  for (const block of file.blocks(within)) {
    if (block.kind !== "scl") yield* blockProblems(block, file, settings);
    else if (attentionAt(file, block.start, settings) !== "none") {
      yield* runRules(SCALE_RULES, file.scale(block), { settings, isAbleton: false });
    }
  }
}

const cleanBlocks = new WeakSet<object>();

function mayHaveProblems(file: MarkdownFile, settings: Settings): boolean {
  const attention = attentionAt(file, -1, settings);
  return attention === "full" || file.hasSwitches || (attention === "quiet" && file.mayHaveScales);
}

function* blockProblems(block: Block, file: MarkdownFile, settings: Settings): Generator<Problem> {
  if (cleanBlocks.has(block.leaf)) return;
  if (!file.hasSwitches && attentionAt(file, block.start, settings) !== "full") return;
  let isClean = true;
  for (const [code, rule] of RULES) {
    const severity = severityOf(code, settings, "warning");
    for (const found of rule(block, file)) {
      isClean = false;
      const isTreeEnd = /^(?:0\/1|1\/0)$/.test(file.source.slice(found.start, found.end)) && file.isAboutMediants;
      if (severity && !isTreeEnd && attentionAt(file, found.start, settings) === "full")
        yield { ...found, code, severity };
    }
  }
  if (isClean) cleanBlocks.add(block.leaf);
}
