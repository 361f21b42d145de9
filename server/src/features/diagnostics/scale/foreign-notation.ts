import { quoted, shortened } from "../../../math/decimal";
import type { ScaleFile } from "../../../notation/scl/scale";
import { writeScl, writeSclCents } from "../../../notation/write";
import { faultRule, finding, type Rule } from "../rule";
import { replacement } from "../../../model/fix";

export const foreignNotation: Rule<ScaleFile> = faultRule("foreign-notation", (entry) => {
  const { text } = entry;
  const meant = /c(?:ents?)?$|¢$|^[-+−]?[\d.]+(?:e[-+]?\d+)?$/i.test(text)
    ? writeSclCents(entry.meant!)
    : writeScl(entry.meant!);
  const message = `${quoted(text)} is not .scl notation: ${synthReading(text)}. Write ${shortened(meant)}.`;
  return finding(entry, message, () => [replacement(entry, meant, "certain")]);
});

/** Synths read the digits that they can, and drop the rest. */
function synthReading(text: string): string {
  const [start] = /^\d+(?:\.\d*|\/\d+)?/.exec(text) ?? [];
  if (!start) return "a synth rejects it";
  return `a synth reads it as ${shortened(start)}${text.includes(".") ? " cents" : start.includes("/") ? "" : "/1"}`;
}
