import type { Block } from "../../../notation/markdown/blocks";
import type { MarkdownFile } from "../../../notation/markdown/document";
import type { Span } from "../../../notation/text";
import { attentionAt } from "../../document";
import type { Settings } from "../../settings";
import type { Code } from "../codes";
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

function blockProblems(block: Block, file: MarkdownFile, settings: Settings): Problem[] {
  if (!file.hasSwitches && attentionAt(file, block.start, settings) !== "full") return [];
  // A block's node lives on from version to version for as long as its text stays the same.
  const { tree } = block.node;
  if (tree && cleanBlocks.has(tree)) return [];
  const found = RULES.flatMap(([code, rule]) => Array.from(rule(block, file), (finding) => ({ ...finding, code })));
  if (tree && found.length === 0) cleanBlocks.add(tree);
  return found.flatMap((finding) => {
    const severity = severityOf(finding.code, settings, "warning");
    const isTreeEnd = /^(?:0\/1|1\/0)$/.test(file.source.slice(finding.start, finding.end)) && file.isAboutMediants;
    return severity && !isTreeEnd && attentionAt(file, finding.start, settings) === "full"
      ? [{ ...finding, severity }]
      : [];
  });
}
