import { withoutMarkup } from "../markup";
import { hasWord, pattern, words } from "../words/patterns";
import type { Context, Meaning } from "./context";

/** The number's own unit, which markup may part from it: `**702** cents`, `1.5 GB`. */
export function ownUnit(context: Context): Meaning | undefined {
  if (context.candidate.expression.kind === "unit") return isCount(context) ? "other" : "written";
  const [, next] = context.glimpse;
  if (context.value === undefined && ENDS_PHRASE.test(next)) return undefined;
  const after = withoutMarkup(next);
  const unit = UNIT().exec(after)?.[1];
  if (unit) return hasWord("hertz", unit) ? "hertz" : "cents";
  if (context.value !== undefined && (TIMES.test(after) || /(?:^|[^\d\s]) ?×$/.test(context.candidate.before)))
    return context.places > 0 ? "ratio" : "other";
  return SYMBOL.test(after) || (context.value !== undefined && MEASURE().test(after)) || isKitchenFraction(context)
    ? "other"
    : undefined;
}

const ENDS_PHRASE = /^[*`]* ?(?:$|[\n(),.;=])/;
const UNIT = pattern(() => String.raw`^\]? ?(¢|${words("cents", "hertz")})(?! ?[:=])`);
const TIMES = /^ ?(?:times\b|×|倍|배)/;
const SYMBOL =
  /^ ?(?:%|(?:[kKMGT]i?[Bb]|[kMG]Hz|dB|[mµn]?s|[kcm]?m|kg|ml|[mk]?W|px|pt|r?em|bpm|BPM|fps|ft|lbs?|oz|tb?sp|USD|EUR|GBP|[ap]\.?m|UTC|GMT)(?![\p{L}\d:=']))/u;
const MEASURE = pattern(() => `^ ?${words("measures", "money")}`);

/** "7 octaves" and an octave's "12 semitones" are counts, and a hover that calls them 128/1 and 2/1 tells nothing. */
function isCount({ candidate: { notation, text } }: Context): boolean {
  return /^(?:\d+oct|12st)$/.test(notation) && text !== notation;
}

/** `1/2 cup`, but not `9/8 second`. */
function isKitchenFraction(context: Context): boolean {
  const [, top, bottom] = /^(\d)\/(\d+)$/.exec(context.candidate.notation) ?? [];
  return Number(top) < Number(bottom) && MEASURE().test(context.after);
}
