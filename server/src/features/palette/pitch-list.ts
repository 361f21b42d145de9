import { quoted } from "../../math/decimal";
import { RatioLensError, attempt, grouped } from "../../math/errors";
import { Interval } from "../../math/interval";
import { MAX_GENERATED } from "../../theory/scale/generate";
import { parseQuantity } from "../../notation/expression/evaluate";
import { toInterval } from "../../notation/expression/quantity";
import { isBareCents } from "../../model/site";

/** Pitches in any notation, parted by commas, semicolons or blanks. Frequencies and chords count from their first. */
export function readPitchList(text: string): Interval[] {
  if (hasDecimalComma(text)) throw new RatioLensError("syntax", "A decimal takes a period, not a comma.");
  const items = text.match(ITEM) ?? [];
  if (items.length > MAX_GENERATED)
    throw new RatioLensError("range", `A list is limited to ${grouped(MAX_GENERATED)} pitches.`);
  const quantities = items.map((item) =>
    within(item, () => parseQuantity(isBareCents(Number(item)) ? `${item}c` : item)),
  );
  const root = quantities.find((quantity) => quantity.kind === "pitch")?.pitch;
  const pitches = quantities.flatMap((quantity, index) => {
    if (quantity.kind === "pitch") return root!.intervalTo(quantity.pitch);
    // Among other pitches, `7:12:2` is a power.
    const isChord = quantity.kind === "chord" && !(items.length > 1 && quantity.asPower);
    if (!isChord) return within(items[index]!, () => toInterval(quantity));
    return quantity.notes.map((note) => Interval.fromRatio(note.div(quantity.notes[0]!)));
  });
  if (pitches[0]?.cents === 0) pitches.shift();
  if (pitches.length === 0) throw new RatioLensError("syntax", "List at least one pitch besides 1/1.");
  return pitches;
}

/** `386,3 702`, where blanks or semicolons part the pitches, and commas do not. */
function hasDecimalComma(text: string): boolean {
  return COMMA_IN_NUMBER.test(text) && NEXT_PITCH.test(text.trim()) && !COMMA_OF_LIST.test(text);
}

/** `386,3` */
const COMMA_IN_NUMBER = /\d,\d+(?:\s|;|$)/;
/** ` 702` or `;702` */
const NEXT_PITCH = /[\s;]\S/;
/** In `9/8, 5/4`. */
const COMMA_OF_LIST = /,\s/;

/** `3/2`. Only a monzo or brackets may hold blanks: `[-4 4 -1>`, `(7 / 12)oct`. */
const WORD = String.raw`(?:[[|][^>⟩]*[>⟩]|\([^()]*\)|[^\s,;])+`;
/** `cents` or `Hz` */
const UNIT = "(?:cents?|c|¢|st|semitones?|oct|octaves?|hz)(?![a-z])";
/** Blanks part two pitches, except round an operator and before a unit: `3/2 * 81/80`, `702 cents`. */
const ITEM = new RegExp(`${WORD}(?: +[-+*/] +${WORD}| +${UNIT})*`, "gi");

function within<T>(item: string, read: () => T): T {
  const result = attempt(read);
  if (result instanceof RatioLensError) throw new RatioLensError(result.kind, `In ${quoted(item)}: ${result.message}`);
  return result;
}
