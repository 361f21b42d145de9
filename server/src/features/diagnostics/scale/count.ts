import { quoted, shortened } from "../../../math/decimal";
import type { Count } from "../../../notation/scl/header";
import { isMeantAsPitch, readPitchLine, type PitchEntry } from "../../../notation/scl/pitch-line";
import type { ScaleFile } from "../../../notation/scl/scale";
import { replace } from "../../../notation/text";
import { isBlank, isComment, isIndentedComment } from "../../../notation/tuning-file";
import { pitchCount } from "../../../model/wording";
import { finding, type Finding } from "../rule";
import type { Fix } from "../../../model/fix";

export function* countTooHigh({ count, entries }: ScaleFile): Generator<Finding> {
  if (count?.value === undefined || count.value <= entries.length) return;
  const message = `The count is ${shortened(count.text)}, but the file has ${pitchCount(entries.length)}, so a synth rejects it. Add the missing pitches, one a line, or set the count to ${entries.length}.`;
  // The file may have lost its end, or its count: then what stands there is the first pitch.
  const isCutShort = (entries.at(-1)?.interval?.cents ?? Infinity) < LEAST_USUAL_PERIOD;
  const isFarOff = count.value > 2 * entries.length + 1;
  const confidence = isCutShort || isFarOff ? undefined : "certain";
  yield finding(count, message, () => [{ ...setCount(count, entries.length), confidence }]);
}

export function* countTooLow(scale: ScaleFile): Generator<Finding> {
  const { count, entries } = scale;
  const surplus = [...scale.surplus, ...miswrittenSurplus(scale)];
  // Lines of stray text among the pitches push as many out, and have their own diagnostics.
  const strays = entries.filter(({ fault }) => fault === "invalid-pitch").length;
  if (!count || surplus.length <= strays) return;
  const total = entries.length + surplus.length;
  const ignored = `${quoted(surplus[0]!.text)}${surplus.length > 1 ? " and all after it" : ""}`;
  const message = `The count is ${count.text}, but the file has ${pitchCount(total)}, so a synth ignores ${ignored}. Set the count to ${total}.`;
  yield finding(count, message, () => [setCount(count, total)]);
}

export function setCount(count: Count, value: number): Fix {
  return { title: `Set the count to ${value}`, edits: [replace(count, String(value))], confidence: "certain" };
}

/** In cents: a compressed octave. */
const LEAST_USUAL_PERIOD = 1150;
/** `2019-05-01`, `1987-88` or `1/5/2019`, which may close a file. */
const DATE = /^\d+-\d[\d-]*$|^\d+\/\d+\/\d+$/;

/** Past the count the reader stops at a line such as `7\12`, though the writer's pitches go on. */
function miswrittenSurplus({ lines, trailingText }: ScaleFile): PitchEntry[] {
  if (!trailingText) return [];
  const pitches: PitchEntry[] = [];
  for (const line of lines.slice(lines.indexOf(trailingText))) {
    if (isBlank(line) || isComment(line) || isIndentedComment(line)) continue;
    const entry = readPitchLine(line);
    const isRemark = DATE.test(entry.text) || (entry.form === "whole" && entry.label.trim() !== "");
    if (isRemark || !isMeantAsPitch(entry)) break;
    pitches.push(entry);
  }
  return pitches;
}
