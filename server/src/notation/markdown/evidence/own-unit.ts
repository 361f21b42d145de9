import { withoutMarkup } from "../markup";
import { hasWord, pattern, words } from "../words/patterns";
import type { Context, Meaning } from "./context";

/** The number's own unit, which markup may part from it: `**702** cents`, `1.5 GB`. */
export function ownUnit(context: Context): Meaning | undefined {
  if (context.candidate.expression.kind === "unit") return isCount(context) ? "other" : "written";
  const [, next] = context.glimpse;
  const isBare = context.value !== undefined;
  if (!isBare && ENDS_PHRASE.test(next)) return undefined;
  const after = withoutMarkup(next);
  const unit = UNIT().exec(after)?.[1];
  if (unit) return hasWord("hertz", unit) ? "hertz" : "cents";
  const isFactor = isBare && (TIMES.test(after) || TIMES_BEHIND.test(context.candidate.before));
  if (isFactor) return context.places > 0 ? "ratio" : "other";
  const hasOtherUnit = SYMBOL.test(after) || (isBare && MEASURE().test(after)) || isKitchenFraction(context);
  return hasOtherUnit ? "other" : undefined;
}

/** The start of `×1.5`, but not of `2 × 1.5`. */
const TIMES_BEHIND = /(?:^|[^\d\s]) ?×$/;
/** The rest of `**3/2**, which` or `3/2 (a fifth)`. */
const ENDS_PHRASE = /^[*`]* ?(?:$|[\n(),.;=])/;
/** The rest of `702 cents`, but not the next key in `702 cents: 3`. */
const UNIT = pattern(() => String.raw`^\]? ?(¢|${words("cents", "hertz")})(?! ?[:=])`);
/** The rest of `1.5 times` or `1.5×`. */
const TIMES = /^ ?(?:times\b|×|倍|배)/;
/** The rest of `1.5 GB`, `1.5%` or `10:15 pm`. */
const SYMBOL =
  /^ ?(?:%|(?:[kKMGT]i?[Bb]|[kMG]Hz|dB|[mµn]?s|[kcm]?m|kg|ml|[mk]?W|px|pt|r?em|bpm|BPM|fps|ft|lbs?|oz|tb?sp|USD|EUR|GBP|[ap]\.?m|UTC|GMT)(?![\p{L}\d:=']))/u;
/** The rest of `1.5 seconds` or `1.5 euros`. */
const MEASURE = pattern(() => `^ ?${words("measures", "money")}`);

/** `7oct`, `12st` */
const WHOLE_OCTAVES = /^(?:\d+oct|12st)$/;

/** "7 octaves" and an octave's "12 semitones" are counts, and a hover that calls them 128/1 and 2/1 tells nothing. */
function isCount({ candidate: { notation, text } }: Context): boolean {
  return WHOLE_OCTAVES.test(notation) && text !== notation;
}

/** `1/2`, `3/16` */
const SMALL_FRACTION = /^(\d)\/(\d+)$/;

/** `1/2 cup`, but not `9/8 second`. */
function isKitchenFraction(context: Context): boolean {
  const [, top, bottom] = SMALL_FRACTION.exec(context.candidate.notation) ?? [];
  return Number(top) < Number(bottom) && MEASURE().test(context.after);
}
