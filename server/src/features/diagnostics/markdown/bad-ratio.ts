import { quoted } from "../../../math/decimal";
import type { Block } from "../../../notation/markdown/blocks";
import type { MarkdownFile } from "../../../notation/markdown/document";
import type { Mention } from "../../../notation/markdown/mentions";
import { finding, type Finding } from "../rule";
import { signFixes } from "../scale/not-positive";

export function* negativeRatio(block: Block, file: MarkdownFile): Generator<Finding> {
  for (const mention of loneFractions(block, file, /(?:[-−]\d+|(?<![\d.])0+)\/0*[1-9]/)) {
    const message = `${quoted(mention.text)} is not above zero, so it is no interval. A falling interval is a ratio below 1, such as 2/3.`;
    yield finding(mention, message, () => signFixes(mention, mention.text));
  }
}

export function* zeroDenominatorRatio(block: Block, file: MarkdownFile): Generator<Finding> {
  for (const mention of loneFractions(block, file, /\d\/0(?!\d)/)) {
    yield finding(
      mention,
      `${quoted(mention.text)} divides by zero, so it is no interval. Give it a denominator of 1 or more.`,
    );
  }
}

function* loneFractions(block: Block, file: MarkdownFile, pattern: RegExp): Generator<Mention> {
  if (block.kind === "code" || !pattern.test(file.source.slice(block.start, block.end))) return;
  for (const mention of file.mentions(block)) {
    if (/^[-−]?\d+\/\d+$/.test(mention.text) && pattern.test(mention.text) && standsAlone(mention)) yield mention;
  }
}

/** Not part of a sum, a run of ratios joined by dashes, or a measure such as "-1/4 comma". */
function standsAlone({ place, fillsCode, before, after, column, text }: Mention): boolean {
  if (column === "cents" || column === "deviation") return false;
  if (place !== "prose") return fillsCode;
  const isAfterNumber = /^[-−]/.test(text) && /(?:\d|[\^*×(=])\s*$/.test(before.replace(/[*_]+$|\s\($/, ""));
  return !isAfterNumber && !/^\s*(?:[-+−×^]\s*\d|(?:commas?|tones?|syntonic|Pythagorean|schisma|[SP]C)\b)/i.test(after);
}
