import { quoted } from "../../math/decimal";
import { RatioLensError, attempt, grouped } from "../../math/errors";
import { Interval } from "../../math/interval";
import { MAX_GENERATED } from "../../theory/scale/generate";
import { parseQuantity } from "../../notation/expression/evaluate";
import { toInterval } from "../../notation/expression/quantity";
import { isBareCents } from "../../model/site";

/** Pitches in any notation, parted by commas, semicolons or blanks. Frequencies and chords count from their first. */
export function readPitchList(text: string): Interval[] {
  if (/\d,\d+(?:\s|;|$)/.test(text) && /[\s;]\S/.test(text.trim()) && !/,\s/.test(text)) {
    throw new RatioLensError("syntax", "A decimal takes a period, not a comma.");
  }
  const items = text.match(ITEM) ?? [];
  if (items.length > MAX_GENERATED)
    throw new RatioLensError("range", `A list is limited to ${grouped(MAX_GENERATED)} pitches.`);
  const quantities = items.map((item) =>
    within(item, () => parseQuantity(isBareCents(Number(item)) ? `${item}c` : item)),
  );
  const root = quantities.find((quantity) => quantity.kind === "pitch")?.pitch;
  const pitches = quantities.flatMap((quantity, index) => {
    if (quantity.kind === "pitch") return root!.intervalTo(quantity.pitch);
    if (quantity.kind !== "chord" || (items.length > 1 && quantity.asPower))
      return within(items[index]!, () => toInterval(quantity));
    return quantity.notes.map((note) => Interval.fromRatio(note.div(quantity.notes[0]!)));
  });
  if (pitches[0]?.cents === 0) pitches.shift();
  if (pitches.length === 0) throw new RatioLensError("syntax", "List at least one pitch besides 1/1.");
  return pitches;
}

const WORD = String.raw`(?:[[|][^>⟩]*[>⟩]|\([^()]*\)|[^\s,;])+`;
/** Blanks part two pitches, except round an operator and before a unit. */
const ITEM = new RegExp(
  String.raw`${WORD}(?: +[-+*/] +${WORD}| +(?:cents?|c|¢|st|semitones?|oct|octaves?|hz)(?![a-z]))*`,
  "gi",
);

function within<T>(item: string, read: () => T): T {
  const result = attempt(read);
  if (result instanceof RatioLensError) throw new RatioLensError(result.kind, `In ${quoted(item)}: ${result.message}`);
  return result;
}
