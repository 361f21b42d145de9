import type { Interval } from "../../../math/interval";
import type { Block } from "../../../notation/markdown/blocks";
import type { MarkdownFile } from "../../../notation/markdown/document";
import type { Mention } from "../../../notation/markdown/mentions";
import { mentionSite, typedDecimal } from "../../../model/site";
import { statesSize } from "./phrases";
import { plain, sentenceOf } from "./surroundings";

/** A text's statement that a ratio has a size. */
export interface Claim {
  ratio: Mention;
  interval: Interval;
  size: Mention;
  /** The figure, with a period. */
  digits: string;
  /** The value before the ratio, which the figure may be measured from. */
  previous?: Mention;
}

/** `5/4 (386¢)`, `5/4 = 386 cents`, `5/4 is 386 cents`. */
export function* claimsInText(block: Block, file: MarkdownFile): Generator<Claim> {
  let previous: Mention | undefined;
  let ratio: Mention | undefined;
  for (const size of file.mentions(block)) {
    const stated = ratio && isStatement(ratio, size, file.source) && claimOf(ratio, size, file.source);
    if (stated) yield Object.assign(stated, { previous });
    [previous, ratio] = [ratio, size];
  }
}

/** Undefined unless the one is a plain ratio and the other unsigned cents. `~5/4` is a tempered interval. */
export function claimOf(ratio: Mention, size: Mention, source: string): Claim | undefined {
  if (!PLAIN_RATIO.test(ratio.notation) || !UNSIGNED.test(size.text)) return undefined;
  const justBefore = source.slice(Math.max(0, ratio.start - 4), ratio.start);
  if (TEMPERED_MARK.test(justBefore)) return undefined;
  const interval = mentionSite(ratio)?.interval;
  const digits = centsIn(size);
  return interval && digits ? { ratio, interval, size, digits } : undefined;
}

/** Whether a word follows that may qualify the figure: `9/8 is 22 cents bigger`. */
export function goesOn({ size }: Claim, source: string): boolean {
  return GOES_ON.test(sentenceOf(size, source).after);
}

/** Whether the ratio or the figure is only one term of what is stated. */
export function isPartOfSum({ ratio, size }: Claim, source: string): boolean {
  const { before, after } = sentenceOf({ start: ratio.start, end: size.end }, source);
  return ENDS_A_SUM.test(before) || STARTS_A_SUM.test(after);
}

/** The figure of a size in cents. */
function centsIn(size: Mention): string | undefined {
  const decimal = typedDecimal(size.expression);
  // An everyday figure is sure to have a value, so the exact arithmetic can be spared.
  if (decimal && EVERYDAY_FIGURE.test(decimal.text)) {
    const { meaning } = size.verdict();
    if (meaning === (decimal.unit === "cents" ? "written" : "cents")) return decimal.text;
  }
  const read = mentionSite(size)?.decimal;
  return read?.unit === "cents" ? read.text : undefined;
}

/** `386` or `.5`, and not `+14`. */
const UNSIGNED = /^[\d.]/;
/** The `~` of `~5/4`, or of `~**5/4**`. */
const TEMPERED_MARK = /[~≈][`*_$]*$/;
/** `386.314` */
const EVERYDAY_FIGURE = /^\d{1,4}(?:\.\d{1,9})?$/;
/** `5/4` or `5 : 4` */
const PLAIN_RATIO = /^\d{1,30} ?[/:] ?\d{1,30}$/;
/** ` bigger` */
const GOES_ON = /^\s\p{L}/u;
/** Before a ratio that only ends a sum or a span, whose size is stated: `3/2 - 4/3 = 204 cents`. */
const ENDS_A_SUM =
  /(?:[\d)\]⟩>¢c] ?(?:[-+−–*/:→]|to|and|by|over|vs\.?|minus|plus|from|of)|[×·÷^√]|\\times|\\cdot) ?\(?$/;
/** After a figure that only starts a sum or a range: ` + 22`, `–400`. */
const STARTS_A_SUM = /^ ?[-+−–*×/÷±] ?\d/;

/** In characters, between a ratio and its size. */
const LONGEST_LINK = 40;

function isStatement(ratio: Mention, size: Mention, source: string): boolean {
  if (size.expression.kind !== "unit" || size.start - ratio.end > LONGEST_LINK) return false;
  return statesSize().test(plain(source.slice(ratio.end, size.start)));
}
