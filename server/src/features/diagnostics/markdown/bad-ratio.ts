import { quoted } from "../../../math/decimal";
import type { Block } from "../../../notation/markdown/blocks";
import type { MarkdownFile } from "../../../notation/markdown/document";
import type { Mention } from "../../../notation/markdown/mentions";
import { hasWord } from "../../../notation/markdown/words/patterns";
import { touches } from "../../../notation/text";
import { finding, type Finding } from "../rule";
import { signFixes } from "../scale/not-positive";
import { isMeantAsRatio, isOnPurpose, standsAlone } from "./certainty";

export function* negativeRatio(block: Block, file: MarkdownFile): Generator<Finding> {
  const suspects = fractionsLike(NOT_POSITIVE, block, file);
  // A column with many of them holds fractions of a comma, or of an octave.
  const isRatioColumn =
    suspects.some((mention) => isUnderRatios(mention, block, file)) && holdsRisingRatios(block, file);
  for (const mention of suspects) {
    const isMeant = isUnderRatios(mention, block, file) ? isRatioColumn : isMeantAsRatio(mention, file.source);
    if (!isMeant) continue;
    const message = `${quoted(mention.text)} is not above zero, so it is no interval. A falling interval is a ratio below 1, such as 2/3.`;
    yield finding(mention, message, () => signFixes(mention, mention.text));
  }
}

export function* zeroDenominatorRatio(block: Block, file: MarkdownFile): Generator<Finding> {
  for (const mention of fractionsLike(OVER_ZERO, block, file)) {
    const isMeant = isUnderRatios(mention, block, file) || isMeantAsRatio(mention, file.source);
    if (!isMeant && (block.kind === "table" || !standsAlone(mention, file.source))) continue;
    const message = `${quoted(mention.text)} divides by zero, so it is no interval. Give it a denominator of 1 or more.`;
    yield finding(mention, message);
  }
}

/** `-3/2` and `0/1`. */
const NOT_POSITIVE = /(?:[-−]\d{1,30}|(?<![\d.])0{1,30})\/0*[1-9]/;
/** `3/0`. */
const OVER_ZERO = /\d\/0(?!\d)/;
/** `-3/2`, with its two terms. */
const FRACTION = /^([-−]?\d+)\/(\d+)$/;

function fractionsLike(pattern: RegExp, block: Block, file: MarkdownFile): Mention[] {
  if (block.kind === "code" || !pattern.test(file.source.slice(block.start, block.end))) return [];
  return [...file.mentions(block)].filter(
    (mention) =>
      FRACTION.test(mention.text) &&
      pattern.test(mention.text) &&
      (mention.column === undefined || mention.column === "ratio") &&
      !isOnPurpose(mention, file.source),
  );
}

/** In a column headed Ratio or Interval, but not Fraction of a comma. */
function isUnderRatios(mention: Mention, block: Block, file: MarkdownFile): boolean {
  const cell = [...file.rows(block, mention)].flat().find((candidate) => touches(candidate, mention));
  const heading = cell?.under?.text ?? "";
  return hasWord("interval", heading) || (mention.column === "ratio" && !hasWord("shared", heading));
}

function holdsRisingRatios(block: Block, file: MarkdownFile): boolean {
  let risingLessFalling = 0;
  for (const mention of file.mentions(block)) {
    const [, p, q] = FRACTION.exec(mention.notation.replace("−", "-")) ?? [];
    if (!Number(p) || !isUnderRatios(mention, block, file)) continue;
    risingLessFalling += Math.abs(Number(p)) >= Number(q) ? 1 : -1;
  }
  return risingLessFalling >= 0;
}
