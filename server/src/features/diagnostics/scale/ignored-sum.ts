import { quoted, shortened } from "../../../math/decimal";
import type { Interval } from "../../../math/interval";
import { replacement, type Fix } from "../../../model/fix";
import { showCents } from "../../../model/wording";
import { leadingExpression } from "../../../notation/scl/foreign";
import type { ValidPitch } from "../../../notation/scl/pitch-line";
import type { ScaleFile } from "../../../notation/scl/scale";
import { caret, replace } from "../../../notation/text";
import { writeScl } from "../../../notation/write";
import { finding, type Finding } from "../rule";

/** `4/3 + 1.23` is a valid line, but all after the 4/3 is a label. */
export function* ignoredSum({ entries }: ScaleFile): Generator<Finding> {
  for (const entry of entries) {
    if (entry.fault || entry.label === "" || !OPERATION.test(entry.label)) continue;
    const beforeComment = (entry.text + entry.label).split("!", 1)[0]!;
    const sum = leadingExpression(beforeComment.trimEnd());
    const rest = sum?.text.slice(entry.text.length).trim();
    if (!sum || !rest || describesPitch(rest, entry, sum.meant)) continue;
    const span = { start: entry.start, end: entry.start + sum.text.length };
    const meant = writeScl(sum.meant);
    const message = `A synth ignores ${quoted(rest)}, and plays ${shortened(entry.text)}. For the whole sum, write ${shortened(meant)}.`;
    yield finding(span, message, (): Fix[] => [
      { ...replacement(span, meant, undefined, size(sum.meant)), meant: sum.meant, reading: "sums" },
      {
        title: `Keep ${entry.text} (${size(entry.interval)}), and make the rest a comment`,
        edits: [replace(caret(span.end - rest.length), "! ")],
        reading: "labels",
      },
    ]);
  }
}

/** ` + 1.23` or ` * 81/80`. A sign against its figure, as in `5/4 -13.7`, starts a label. */
const OPERATION = /^\s+(?:[-+−]\s+|\*\s*)[\d.(]/;
/** `- 386.3` */
const DASH = /^[-−]/;
/** In `3/2` or `7\12`. */
const SLASH = /[/\\]/;
/** `- 7` numbers a degree or a key. */
const DASH_AND_NUMBER = /^[-−]\s+\d+$/;
/** In cents: enough for figures that are rounded to whole cents. */
const ROUNDING = 0.51;

/** A label may give the pitch's distance from 12-EDO, or after a dash its size, factor or frequency. */
function describesPitch(rest: string, { interval }: ValidPitch, sum: Interval): boolean {
  const added = sum.cents - interval.cents;
  const deviation = interval.cents - 100 * Math.round(interval.cents / 100);
  if (Math.abs(added - deviation) < ROUNDING && Math.abs(deviation) > ROUNDING) return true;
  if (!DASH.test(rest)) return false;
  const isOwnFactor = Math.abs(-added - interval.factor) < 0.006;
  const isLargeFigure = -added >= 100 && !SLASH.test(rest);
  const isOwnSize = Math.abs(sum.cents) < 25;
  return DASH_AND_NUMBER.test(rest) || isOwnFactor || isLargeFigure || isOwnSize;
}

function size({ cents }: Interval): string {
  return showCents(cents, { decimals: 2 });
}
