import { quoted } from "../../../math/decimal";
import { tooManyDigits } from "../../../math/fraction";
import type { BrokenPitch } from "../../../notation/scl/pitch-line";
import type { ScaleFile } from "../../../notation/scl/scale";
import { caret, replace } from "../../../notation/text";
import { NAMED_RATIOS } from "../../../theory/names";
import { faultRule, finding, type Finding, type Rule, type RuleContext } from "../rule";
import { replacement, type Fix } from "../../../model/fix";
import { typedName } from "./typed-name";

export function* invalidPitch(scale: ScaleFile, { settings }: RuleContext): Generator<Finding> {
  for (const entry of scale.entries) {
    if (entry.fault !== "invalid-pitch" || typedName(entry, settings)) continue;
    const message = `${quoted(entry.text)} is not a pitch: a synth rejects it, or reads it as zero. Write a ratio such as 3/2, cents such as 701.955, or start a comment with "!".`;
    yield finding(entry, message, () => fixesFor(entry, scale));
  }
}

function fixesFor(entry: BrokenPitch, scale: ScaleFile): Fix[] {
  const typed = entry.text.toLowerCase();
  const named = NAMED_RATIOS.find(({ names }) => names.some((name) => name.toLowerCase() === typed));
  const fixes = named ? [replacement(entry, named.ratio)] : [];
  // Only where a pitch is waiting past the count is this line surely one too many.
  if (scale.surplus.length > 0) {
    fixes.push({ title: "Make the line a comment", edits: [replace(caret(entry.line.start), "!")] });
  }
  return fixes;
}

export const tooLarge: Rule<ScaleFile> = faultRule("too-large", (entry) =>
  finding(entry, `${quoted(entry.text)} is not read. ${tooManyDigits().message}`),
);
