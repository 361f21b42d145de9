import { parseDecimal } from "../../../math/decimal";
import type { Interval } from "../../../math/interval";
import { MarkdownFile } from "../../../notation/markdown/document";
import { applyEdits, type Edit } from "../../../notation/text";
import type { Fix } from "../../../model/fix";
import { mentionSite, type Site } from "../../../model/site";
import { excerptAround, mentionAt, type Excerpt } from "./excerpt";
import { isReplaceable } from "./replaceable";
import { withDecimalMarkOf } from "./decimal-mark";

/**
 * The gate for every fix that rewrites a value in Markdown. It makes each edit on a copy and reads the place again:
 * what stands there must be one whole expression, with the intended value.
 */
export class ReadBack {
  /** By where the edit starts: most fixes of a request share one. */
  private readonly excerpts = new Map<number, Excerpt | undefined>();

  constructor(private readonly file: MarkdownFile) {}

  /** The fix in the notation of its place; or none, if it would not read as it should. */
  check(fix: Fix): Fix[] {
    const [edit] = fix.edits;
    if (!edit || [...this.file.blocks(edit)].some(({ kind }) => kind === "scl")) return [fix];
    if (!this.excerpts.has(edit.start)) this.excerpts.set(edit.start, excerptAround(this.file, edit));
    const excerpt = this.excerpts.get(edit.start);
    if (!excerpt || !isReplaceable(excerpt.mention, excerpt.file.source)) return [];

    const text = withDecimalMarkOf(excerpt, edit.text);
    const site = siteAfter({ ...edit, text }, excerpt);
    const meant = fix.meant ?? readAlone(edit.text);
    if (!site || !meant || !stands(site, meant)) return [];
    return [{ ...fix, title: fix.title.replace(edit.text, () => text), edits: [{ ...edit, text }] }];
  }
}

function siteAfter(edit: Edit, { file, shift, mention }: Excerpt): Site | undefined {
  const local = { start: edit.start - shift, end: edit.end - shift, text: edit.text };
  const place = { start: mention.start, end: mention.end + local.text.length - (local.end - local.start) };
  const found = mentionAt(new MarkdownFile(applyEdits(file.source, [local]), file), place);
  const isInPlace = found?.start === place.start && found.end === place.end && found.place === mention.place;
  const site = isInPlace ? mentionSite(found) : undefined;
  // An edit must not leave open a unit that was clear.
  return site?.isUndecided && !mentionSite(mention)?.isUndecided ? undefined : site;
}

/** A ratio or a step means the same everywhere, so a fix that writes one need not say what it means. */
function readAlone(text: string): Interval | undefined {
  const source = text.includes("{") ? `$${text}$` : text;
  const mention = mentionAt(new MarkdownFile(source), { start: 0, end: source.length });
  return mention?.text === text ? mentionSite(mention)?.interval : undefined;
}

/** A decimal stands for every value that rounds to it. */
function stands({ interval, decimal }: Site, meant: Interval): boolean {
  if (!interval) return false;
  if (!decimal) return Math.abs(interval.cents - meant.cents) < SLACK;
  const error = decimal.unit === "cents" ? interval.cents - meant.cents : interval.factor - meant.factor;
  return Math.abs(error) <= parseDecimal(decimal.text).unit.toNumber() / 2 + SLACK;
}

const SLACK = 1e-9;
