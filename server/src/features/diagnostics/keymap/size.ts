import { quoted } from "../../../math/decimal";
import { centsOfDegree } from "../../../theory/scale/degrees";
import { toKeymap, type KeymapFile } from "../../../notation/keymap";
import { replace } from "../../../notation/text";
import { replacement } from "../../../model/fix";
import { counted, pitchCount } from "../../../model/wording";
import { finding, type Finding, type RuleContext } from "../rule";

export function* extraEntries({ header: { size }, entries }: KeymapFile): Generator<Finding> {
  const first = typeof size?.value === "number" ? entries[size.value] : undefined;
  if (!size || !first) return;
  const amount = counted(entries.length, "entry", "entries");
  const message = `The map size is ${size.text}, but there are ${amount}, so a synth rejects the map or ignores ${quoted(first.text)} and all after it. Raise the size, or remove them.`;
  const edits = [replace(size, String(entries.length))];
  yield finding(first, message, () => [{ title: `Set the map size to ${entries.length}`, edits }]);
}

/** A pattern should repeat at a whole number of periods, or at least at an octave. */
export function* mapMismatch(file: KeymapFile, { paired }: RuleContext): Generator<Finding> {
  const map = toKeymap(file);
  const size = paired?.pitches.length;
  if (!map || !paired || !size || map.size === 0 || map.formalOctave % size === 0) return;
  // A map of the whole keyboard never repeats.
  if (map.size >= 127) return;
  const repeatsAtOctave = Math.abs(centsOfDegree(paired.pitches, map.formalOctave) - 1200) < 25;
  if (repeatsAtOctave) return;
  const message = `This map repeats every ${counted(map.formalOctave, "degree")}, but ${paired.name} has ${pitchCount(size)}, so each repeat lands on other notes. It seems made for another scale.`;
  yield finding(file.header.formalOctave!, message);
}

/** In a linear map the formal octave has no part. */
export function* zeroOctave({ header }: KeymapFile, { paired }: RuleContext): Generator<Finding> {
  const { size, formalOctave } = header;
  if (formalOctave?.value !== 0 || !size?.value) return;
  const count = paired?.pitches.length;
  const remedy = count ? `Write ${count}, the count of ${paired.name}.` : "Write the scale's number of pitches.";
  const message = `Most synths take a formal octave of 0 for the scale's period, but tune plays every repeat of the map at the same pitch. ${remedy}`;
  yield finding(formalOctave, message, () =>
    count ? [replacement(formalOctave, String(count), "certain", "the scale's period")] : [],
  );
}
