import { parseDecimal } from "../math/decimal";
import { orUndefined } from "../math/errors";
import type { Interval } from "../math/interval";
import type { TypedDecimal } from "../theory/recognition";
import { evaluate, withUnit } from "../notation/expression/evaluate";
import { intervalQuantity, toInterval, type Quantity } from "../notation/expression/quantity";
import { otherReading, type Reading } from "../notation/expression/readings";
import { plainFraction, type Expression } from "../notation/expression/syntax";
import type { MarkdownFile } from "../notation/markdown/document";
import type { Mention } from "../notation/markdown/mentions";
import { isValid, type ValidPitch } from "../notation/scl/pitch-line";
import type { ScaleFile } from "../notation/scl/scale";
import { touches, type Span } from "../notation/text";
import { attentionAt, scalesIn, type Document } from "./document";
import type { Settings } from "./settings";
import { centsIn } from "./typed-cents";

/** A value at a place in a document, whatever the language. */
export interface Site extends Span {
  text: string;
  /** The same value as the calculator reads it: `701.955c` for an `.scl` file's `701.955`. */
  notation: string;
  quantity: Quantity;
  /** Undefined for a pitch or a chord. */
  interval?: Interval;
  /** Its digits, where it is one plain decimal. */
  decimal?: TypedDecimal;
  /** Set where a bare number was taken as cents only because of its size. */
  assumedCents?: boolean;
  /** True where no evidence chose between a factor and cents. `other` holds the second reading. */
  isUndecided?: boolean;
  other?: Reading;
  pitch?: { scale: ScaleFile; entry: ValidPitch };
  mention?: Mention;
}

/** `asked`: the user pointed at this on purpose, so any number will do. */
export function siteAt(document: Document, span: Span, settings: Settings, asked: boolean = false): Site | undefined {
  const [scale] = scalesIn(document, settings, span);
  if (scale) {
    const onLine = ({ line }: Pick<ValidPitch, "line">): boolean => touches(line, span);
    const entry = scale.entries.find(onLine) ?? scale.surplus.find(onLine);
    return entry && isValid(entry) && (asked || touches(entry, span)) ? pitchSite(scale, entry) : undefined;
  }
  if (document.language !== "markdown") return undefined;
  for (const site of markdownSites(document.file, span, settings, asked)) return site;
  return undefined;
}

export function pitchSite(scale: ScaleFile, entry: ValidPitch): Site {
  const { start, end, text, interval, form } = entry;
  return {
    start,
    end,
    text,
    notation: form === "cents" ? `${text}c` : text.replace(BLANKS, ""),
    quantity: intervalQuantity(interval),
    interval,
    decimal: form === "cents" ? centsIn(scale, entry) : undefined,
    pitch: { scale, entry },
  };
}

export function* markdownSites(file: MarkdownFile, span: Span, settings: Settings, asked: boolean): Generator<Site> {
  for (const block of file.blocks(span)) {
    const readsNames = attentionAt(file, Math.max(block.start, span.start), settings) === "full";
    for (const mention of file.mentions(block, span, readsNames)) {
      const attention = attentionAt(file, mention.start, settings);
      const isEvident = attention === "full" || mention.fillsCode || isFraction(mention.expression);
      const isWanted = attention !== "none" && (asked || (isEvident && mention.verdict().meaning !== "other"));
      const site = isWanted ? mentionSite(mention) : undefined;
      if (site) yield site;
    }
  }
}

/** Undefined where the text has no value, as with `3/0`. */
export function mentionSite(mention: Mention): Site | undefined {
  return orUndefined(() => {
    const { start, end, text, notation, expression } = mention;
    const site: Site = { start, end, text, notation, mention, quantity: evaluate(expression) };
    if (expression.kind === "number") Object.assign(site, readBareNumber(expression.text, site.quantity, mention));
    else if (isSizeOrPitch(mention)) Object.assign(site, readFormula(site.quantity, mention));
    else Object.assign(site, { decimal: typedDecimal(expression), other: otherReading(expression) });
    const { quantity } = site;
    if (quantity.kind !== "pitch" && quantity.kind !== "chord") site.interval = toInterval(quantity);
    return site;
  });
}

export function typedDecimal(expression: Expression): TypedDecimal | undefined {
  if (expression.kind === "number")
    return DECIMAL_MARK.test(expression.text) ? { text: expression.text, unit: "factor" } : undefined;
  const isCents = expression.kind === "unit" && expression.unit === "cents";
  return isCents && expression.amount.kind === "number" ? { text: expression.amount.text, unit: "cents" } : undefined;
}

/** No melody leaps by a factor of 20, while most cents are larger than that; and no factor is negative. */
export function isBareCents(value: number): boolean {
  return value >= 20 || value < 0;
}

function readBareNumber(digits: string, number: Quantity, mention: Mention): Partial<Site> {
  const { meaning } = mention.verdict();
  if (meaning === "hertz") return { quantity: withUnit(number, "hertz"), notation: `${digits}Hz` };
  const asFactor = { decimal: typedDecimal(mention.expression) };
  if (meaning === "ratio") return asFactor;
  const quantity = withUnit(number, "cents");
  const asCents = { quantity, notation: `${digits}c`, decimal: { text: digits, unit: "cents" } } as const;
  if (meaning === "cents" || meaning === "deviation") return asCents;
  // Nothing decides, or the user asks about a number that seems to be no interval. Its size says which comes first.
  const value = parseDecimal(digits).value.toNumber();
  if (!isBareCents(value)) return { ...asFactor, isUndecided: true, other: { how: "as cents", quantity } };
  const other = value > 0 ? { how: "as a factor", quantity: number } : undefined;
  return { ...asCents, assumedCents: true, isUndecided: value > 0, other };
}

function isSizeOrPitch(mention: Mention): boolean {
  return ["cents", "hertz"].includes(mention.verdict().meaning);
}

/** The value of `1200/31` where the text takes it for cents, or of `440 * 3/2` for hertz. */
function readFormula(value: Quantity, mention: Mention): Partial<Site> {
  const isPitch = mention.verdict().meaning === "hertz";
  const notation = `(${mention.notation})${isPitch ? "Hz" : "c"}`;
  return { quantity: withUnit(value, isPitch ? "hertz" : "cents"), notation };
}

function isFraction(expression: Expression): boolean {
  return plainFraction(expression)?.every((term) => DIGITS.test(term)) ?? false;
}

/** As in `3 / 2` */
const BLANKS = /\s/g;
/** As in `1.5` or `15e-1` */
const DECIMAL_MARK = /[.e]/i;
/** `3` */
const DIGITS = /^\d+$/;
