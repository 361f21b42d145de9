import { quoted, shortened } from "../../../math/decimal";
import type { Settings } from "../../../model/settings";
import { readTypedName } from "../../../model/typed-name";
import type { BrokenPitch } from "../../../notation/scl/pitch-line";
import { writeScl } from "../../../notation/write";
import { finding, type Finding } from "../rule";
import { readingFixes, textsOf } from "./readings";

/** The name of an interval or a note, where a pitch belongs. What follows it is a label. */
export function typedName(entry: BrokenPitch, settings: Settings): Finding | undefined {
  const [name] = LEADING_NAME.exec(entry.text) ?? [""];
  // The reader has found a longer expression, such as `P5 + M3^5`.
  if (entry.meant && name !== entry.text) return undefined;
  if (OPERATION.test(entry.text.slice(name.length))) return undefined;
  const { interval, note } = readTypedName(name, settings);
  if (!interval && !note) return undefined;

  const readings = { intervals: interval && writeScl(interval), notes: note && writeScl(note) };
  const remedies = textsOf(readings).map((text) =>
    text === readings.intervals ? shortened(text) : `${shortened(text)} for the note over ${shortened(settings.tonic)}`,
  );
  const [figure] = LEADING_DIGITS.exec(name) ?? [];
  const effect = figure ? `reads it as ${figure}/1` : "rejects it";
  const message = `${quoted(name)} is not .scl notation: a synth ${effect}. Write ${remedies.join(", or ")}.`;
  const span = { start: entry.start, end: entry.start + name.length };
  // A note's pitch rests on the tonic, which the file does not state.
  return finding(span, message, () => readingFixes(span, readings, !note));
}

/** The `1` of `1o4`. */
const LEADING_DIGITS = /^\d+/;
/** ` + M3`: the name is a term of a sum, and no pitch by itself. */
const OPERATION = /^\s+[+*]\s/;
/** A spoken name such as `yo 3rd`, or else one word. */
const LEADING_NAME = /^(?:descending )?[a-z-]+ -?\d+(?:sn|ve|st|nd|rd|th)\b|^\S+/;
