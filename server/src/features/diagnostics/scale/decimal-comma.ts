import { quoted, shortened } from "../../../math/decimal";
import type { ScaleFile } from "../../../notation/scl/scale";
import { faultRule, finding, type Rule } from "../rule";
import { replacement } from "../../../model/fix";

export const decimalComma: Rule<ScaleFile> = faultRule("decimal-comma", (entry) => {
  const cents = entry.text
    .replace(/[^-−\d,]/g, "")
    .replace("−", "-")
    .replace(",", ".");
  const [beforeComma = ""] = entry.text.split(",");
  const reading = `${shortened(beforeComma)}${beforeComma.includes(".") ? " cents" : "/1"}`;
  const message = `${quoted(entry.text)} has a decimal comma, so a synth reads it as ${reading}. Write ${shortened(cents)}.`;
  return finding(entry, message, () => [replacement(entry, cents, "certain")]);
});
