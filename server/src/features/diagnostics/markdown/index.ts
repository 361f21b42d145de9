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
  for (const block of file.blocks(within, cleanBlocks)) {
    if (block.kind !== "scl") yield* blockProblems(block, file, settings);
    else if (attentionAt(file, block.start, settings) !== "none") {
      yield* runRules(SCALE_RULES, file.scale(block), { settings, isAbleton: false });
    }
  }
}

type CodedFinding = Finding & { code: Code };

/** The blocks with no mistake. They outlast a version, so an edit elsewhere does not check them again. */
const cleanBlocks = new WeakSet<object>();
/** For one version of a document, by where the block starts. */
const faultyBlocks = new WeakMap<MarkdownFile, Map<number, CodedFinding[]>>();

function mayHaveProblems(file: MarkdownFile, settings: Settings): boolean {
  const attention = attentionAt(file, -1, settings);
  return attention === "full" || file.hasSwitches || (attention === "quiet" && file.mayHaveScales);
}

/** The ends of the Stern–Brocot tree, which are no mistake in a text about it. */
const TREE_ENDS = ["0/1", "1/0"];

function* blockProblems(block: Block, file: MarkdownFile, settings: Settings): Generator<Problem> {
  if (!file.hasSwitches && attentionAt(file, block.start, settings) !== "full") return;
  for (const found of findingsIn(block, file)) {
    const severity = severityOf(found.code, settings, "warning");
    const isTreeEnd = TREE_ENDS.includes(file.source.slice(found.start, found.end)) && file.isAboutMediants;
    if (severity && !isTreeEnd && attentionAt(file, found.start, settings) === "full") yield { ...found, severity };
  }
}

/** Remembered, since the editor asks for actions whenever the cursor moves, and a table may be long. */
function findingsIn(block: Block, file: MarkdownFile): CodedFinding[] {
  const known = faultyBlocks.get(file)?.get(block.start);
  if (known) return known;
  const findings: CodedFinding[] = [];
  for (const [code, rule] of RULES) {
    for (const found of rule(block, file)) findings.push({ ...found, code });
  }
  if (findings.length === 0) {
    cleanBlocks.add(block.leaf);
  } else {
    if (!faultyBlocks.has(file)) faultyBlocks.set(file, new Map());
    faultyBlocks.get(file)!.set(block.start, findings);
  }
  return findings;
}
