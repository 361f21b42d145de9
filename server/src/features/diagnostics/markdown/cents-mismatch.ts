import type { Block } from "../../../notation/markdown/blocks";
import type { MarkdownFile } from "../../../notation/markdown/document";
import type { Mention } from "../../../notation/markdown/mentions";
import type { Cell } from "../../../notation/markdown/tables";
import { hasWord } from "../../../notation/markdown/words/patterns";
import type { Finding } from "../rule";
import { claimOf, claimsInText, goesOn, isPartOfSum, type Claim } from "./claims";
import { saysRoughly } from "./phrases";
import { mismatch, mistypedRatio } from "./repairs";
import { sentenceOf } from "./surroundings";
import { hasOtherMeaning, hasSwappedDigits, isNear, isRight, placesOf } from "./verdict";

/** A ratio whose stated size is wrong beyond its typed digits, and can be nothing else. */
export function centsMismatch(block: Block, file: MarkdownFile): Finding[] {
  const text = file.source.slice(block.start, block.end);
  if (!MAY_HOLD_RATIO.test(text)) return [];
  const inText = MAY_STATE_SIZE.test(text) ? wrongInText(block, file) : [];
  return [...inText, ...wrongInTable(block, file)].map(mismatch);
}

/** `5/4`, `4:5` or `\frac`. */
const MAY_HOLD_RATIO = /\d ?[/:⁄] ?\d|frac/;
/** `/4 (3` in `5/4 (386¢)`. A table of lone values has none of this, and need not be read twice. */
const MAY_STATE_SIZE = /[/:⁄{] ?\d+[^|\d\n]{1,40}\d/;

function wrongInText(block: Block, file: MarkdownFile): Claim[] {
  const stated = [...claimsInText(block, file)];
  if (stated.every(isRight)) return [];
  const claims = stated.filter((claim) => !isPartOfSum(claim, file.source));
  const wrong = claims.filter((claim) => isWrong(claim, file.source) && !measuresSomethingElse(claim, file.source));
  // Several near misses, and few hits, are a temperament's sizes for the ratios that it stands for.
  const nearMisses = wrong.filter(isNear).length;
  const isTempered = nearMisses > 1 && nearMisses > claims.filter(isRight).length;
  return isTempered ? wrong.filter((claim) => !isNear(claim) || hasSwappedDigits(claim)) : wrong;
}

/**
 * In prose, `1/3 (13.7 cents)` is a third of something, `9/8 is 22 cents bigger` gives a distance, and in
 * `the fifth, close to 3/2, is 697 cents` the ratio is only an aside.
 */
function measuresSomethingElse(claim: Claim, source: string): boolean {
  const isAside = source.slice(claim.ratio.end, claim.size.start).includes(",");
  if (isAside) return !hasSwappedDigits(claim) || placesOf(claim.digits) === 0;
  const isShare = claim.interval.cents < 0 && !isNear(claim);
  const isDistance = goesOn(claim, source) && (!isNear(claim) || Number(claim.digits) < 100);
  return (isShare || isDistance) && !isEvidentSlip(claim);
}

/** `heading` is that of the figure's column. */
function isWrong(claim: Claim, source: string, heading: string = ""): boolean {
  if (isRight(claim) || hasOtherMeaning(claim)) return false;
  if (!isNear(claim) || hasSwappedDigits(claim)) return true;
  const { ratio, size, digits, interval } = claim;
  const { before, after } = sentenceOf(size, source);
  const stated = Number(digits);
  const isRound = stated % 10 === 0 || (placesOf(digits) === 0 && Math.abs(interval.cents - stated) < 2);
  const isRough = isRound && saysRoughly().test(source.slice(ratio.end, size.start));
  return !isRough && !hasWord("tempered", `${heading} ${before} ${after}`);
}

function isEvidentSlip(claim: Claim): boolean {
  return hasSwappedDigits(claim) || (!isNear(claim) && placesOf(claim.digits) > 0 && !!mistypedRatio(claim));
}

/** How a column of ratios and a column of sizes agree. */
interface Tally {
  /** The rows that are right, less those that are not. */
  lead: number;
  wrong: Claim[];
}

/** Only columns that mostly agree are about the same intervals; others compare a temperament with its ratios. */
function wrongInTable(table: Block, file: MarkdownFile): Claim[] {
  const tallies = new Map<string, Tally>();
  for (const row of file.rows(table)) {
    const claims = claimsInRow(row, file);
    const settled = new Set<number>();
    for (const { ratioColumn, sizeColumn, claim } of claims) {
      if (isRight(claim)) settled.add(ratioColumn).add(sizeColumn);
    }
    for (const { ratioColumn, sizeColumn, claim } of claims) {
      const { tableStart, under } = row.find(({ column }) => column === sizeColumn)!;
      const key = `${tableStart},${ratioColumn},${sizeColumn}`;
      const tally = tallies.get(key) ?? { lead: 0, wrong: [] };
      tallies.set(key, tally);
      // Octaves agree in every temperament, so they are no evidence.
      if (!claim.interval.exactOctaves) tally.lead += isRight(claim) ? 1 : -1;
      const belongsElsewhere = settled.has(ratioColumn) || settled.has(sizeColumn);
      if (!belongsElsewhere && isWrong(claim, file.source, under?.text)) tally.wrong.push(claim);
    }
  }
  return [...tallies.values()].flatMap(mistakesIn);
}

function mistakesIn({ lead, wrong }: Tally): Claim[] {
  if (lead > 0) return wrong;
  // A table too short to show that its columns agree still shows a slip of the fingers.
  return lead >= -1 ? wrong.filter(isEvidentSlip) : [];
}

/** Every ratio is tried against every size, so a very wide table has only its first columns of cents checked. */
const MOST_CENTS_COLUMNS = 8;

interface RowClaim {
  ratioColumn: number;
  sizeColumn: number;
  claim: Claim;
}

function claimsInRow(row: Cell[], file: MarkdownFile): RowClaim[] {
  const sizeCells = row.filter(({ unit }) => unit === "cents").slice(0, MOST_CENTS_COLUMNS);
  const sizes = loneMentions(sizeCells, file);
  if (sizes.length === 0) return [];
  const otherCells = row.filter(({ unit }) => unit !== "cents");
  const claims: RowClaim[] = [];
  for (const [ratioColumn, ratio] of loneMentions(otherCells, file)) {
    for (const [sizeColumn, size] of sizes) {
      const claim = claimOf(ratio, size, file.source);
      if (claim) claims.push({ ratioColumn, sizeColumn, claim });
    }
  }
  return claims;
}

function loneMentions(cells: Cell[], file: MarkdownFile): [column: number, Mention][] {
  const found: [number, Mention][] = [];
  for (const cell of cells) {
    const [mention, another] = file.cellMentions(cell);
    if (mention && !another) found.push([cell.column, mention]);
  }
  return found;
}
