import { parseDecimal, quoted } from "../../../math/decimal";
import type { Interval } from "../../../math/interval";
import type { Block } from "../../../notation/markdown/blocks";
import type { MarkdownFile } from "../../../notation/markdown/document";
import type { Mention } from "../../../notation/markdown/mentions";
import type { Cell } from "../../../notation/markdown/tables";
import { mentionSite } from "../../../model/site";
import { finding, type Finding } from "../rule";
import { replacement } from "../../../model/fix";

/** A ratio whose stated size is wrong beyond its typed digits. */
export function* centsMismatch(block: Block, file: MarkdownFile): Generator<Finding> {
  const text = file.source.slice(block.start, block.end);
  if (!/\d\/\d/.test(text) || !/c|¢/i.test(text)) return;
  for (const stated of MAY_STATE_SIZE.test(text) ? claimsInText(block, file) : [])
    if (!holds(stated)) yield explain(stated);
  if (block.kind === "table") yield* mismatchesInTable(block, file);
}

interface Claim {
  ratio: Mention;
  interval: Interval;
  size: Mention;
  digits: string;
}

const MAY_STATE_SIZE = /\d[`*_]* ?(?:[(=≈]|is\b)/;
const STATES = /^[`*_]* ?(?:\( ?(?:[≈~] ?|about )?|[=≈] ?|is (?:about )?)[`*_]*$/;
/** Wrong by a little, with one of these after it, it is a distance from somewhere else. */
const COMPARES =
  /^[`*_]* (?:sharp|flat|wide|narrow|above|below|high|low|away|from|off|short|larger|smaller|less|more|error)/;

/** Before a ratio that only ends a sum or a span, whose size is stated: `3/2 - 4/3 = 204 cents`. */
const IS_OPERAND = /[\d)\]⟩>¢c][`*_]* ?(?:[-+−*×·/÷:^]|to|and|by|over|vs\.?|minus|plus|from|of) [`*_(]*$/;

function* claimsInText(block: Block, file: MarkdownFile): Generator<Claim> {
  let previous: Mention | undefined;
  for (const size of file.mentions(block)) {
    const ratio = previous;
    previous = size;
    if (!ratio || size.expression.kind !== "unit" || !STATES.test(file.source.slice(ratio.end, size.start))) continue;
    const before = file.source.slice(Math.max(block.start, ratio.start - 16), ratio.start);
    const after = file.source.slice(size.end, size.end + 16);
    if (!IS_OPERAND.test(before) && !COMPARES.test(after) && !/^ ?[-+−] ?\d/.test(after))
      yield* claim(ratio, size, file);
  }
}

/** Only columns that mostly agree are about the same intervals; others compare a temperament with its ratios. */
function mismatchesInTable(table: Block, file: MarkdownFile): Finding[] {
  const tallies = new Map<string, { lead: number; wrong: Finding[] }>();
  for (const row of file.rows(table)) {
    for (const [columns, stated] of claimsInRow(row, file)) {
      const tally = tallies.get(columns) ?? { lead: 0, wrong: [] };
      tallies.set(columns, tally);
      const isRight = holds(stated);
      // Octaves agree in every temperament, so they are no evidence.
      if (!stated.interval.exactOctaves) tally.lead += isRight ? 1 : -1;
      if (!isRight) tally.wrong.push(explain(stated));
    }
  }
  return [...tallies.values()].flatMap(({ lead, wrong }) => (lead > 0 ? wrong : []));
}

/** Every ratio is tried against every size, so a very wide table has only its first columns of cents checked. */
const MOST_CENTS_COLUMNS = 8;

function* claimsInRow(row: Cell[], file: MarkdownFile): Generator<[columns: string, Claim]> {
  const lone = (cell: Cell): [number, Mention][] => {
    const [mention, another] = file.cellMentions(cell);
    return mention && !another ? [[cell.column, mention]] : [];
  };
  const sizes = row
    .filter(({ unit }) => unit === "cents")
    .slice(0, MOST_CENTS_COLUMNS)
    .flatMap(lone);
  if (sizes.length === 0) return;
  for (const [ratioColumn, ratio] of row.filter(({ unit }) => unit !== "cents").flatMap(lone)) {
    for (const [sizeColumn, size] of sizes) {
      for (const stated of claim(ratio, size, file)) yield [`${ratioColumn} ${sizeColumn}`, stated];
    }
  }
}

function claim(ratio: Mention, size: Mention, file: MarkdownFile): Claim[] {
  const isTempered = /[~≈][`*_]*$/.test(file.source.slice(Math.max(0, ratio.start - 4), ratio.start));
  if (isTempered || !/^\d+\/\d+$/.test(ratio.notation) || !/^[\d.]/.test(size.text)) return [];
  const [interval, decimal] = [mentionSite(ratio)?.interval, mentionSite(size)?.decimal];
  return interval && decimal?.unit === "cents" ? [{ ratio, interval, size, digits: decimal.text }] : [];
}

/** Rounded and cut-off digits both count as right, and so does the size of a falling interval. */
function holds({ interval, digits }: Claim): boolean {
  const { value, unit } = parseDecimal(digits);
  const [excess, place] = [Math.abs(interval.cents) - value.toNumber(), unit.toNumber()];
  return excess >= -place / 2 - 1e-9 && excess < place + 1e-9;
}

function explain({ ratio, interval, size, digits }: Claim): Finding {
  const right = interval.formatCents(Math.min(9, digits.split(".")[1]?.length ?? 0));
  const figure = { start: size.start, end: size.start + digits.length };
  const message = `${quoted(ratio.text)} is ${right} cents, not ${digits}. Correct the figure, or write ~${ratio.notation} for a tempered interval.`;
  return finding(figure, message, () => [replacement(figure, right)]);
}
