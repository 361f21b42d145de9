import { quoted } from "../../../math/decimal";
import { wholeScale, type ScaleFile } from "../../../notation/scl/scale";
import { rearrange } from "../../../model/scale-edits";
import { finding, type Finding } from "../rule";
import type { Fix } from "../../../model/fix";
import { appendOctave } from "../whole/scale/rewrite";

export function* listedUnison(scale: ScaleFile): Generator<Finding> {
  const { entries, surplus } = scale;
  const [first, last] = [entries[0], entries.at(-1)!];
  if (first?.interval?.cents !== 0 || entries.length === 1) return;
  // Who lists the notes from 1/1 up often stops short of the octave.
  const lacksOctave = surplus.length === 0 && entries.every(({ interval }) => interval && interval.cents < NEAR_OCTAVE);
  const advice = lacksOctave
    ? `The last pitch, ${quoted(last.text)}, is the period: the scale repeats there, not at the octave. Remove the first, and add 2/1 if the octave is meant.`
    : "Remove it, unless that is meant.";
  const message = `1/1 is implied, so listing ${quoted(first.text)} puts the same pitch on two keys. ${advice}`;
  yield finding(first, message, () => removals(scale, lacksOctave));
}

/** In cents. */
const NEAR_OCTAVE = 1190;

function removals(scale: ScaleFile, lacksOctave: boolean): Fix[] {
  const { entries, count } = scale;
  const rest = entries.slice(1).map((entry) => ({ entry }));
  const edits = wholeScale(scale) && rearrange(scale, rest);
  if (!edits) return [];
  const removal = { title: "Remove it and lower the count", edits };
  // Ableton's note names would need one more.
  if (!lacksOctave || scale.directives.length > 0) return [removal];
  const closed = [...edits.filter(({ start }) => start !== count!.start), appendOctave({ scale, rows: entries })];
  return [
    { title: "Remove it and add 2/1 as the period", edits: closed },
    { ...removal, title: `${removal.title} (the period stays ${entries.at(-1)!.text})` },
  ];
}
