import { quoted, shortened } from "../../../math/decimal";
import type { BrokenPitch } from "../../../notation/scl/pitch-line";
import type { ScaleFile } from "../../../notation/scl/scale";
import { faultRule, finding, type Rule } from "../rule";
import { decimalReadings, readingFixes, textsOf, type Readings } from "./readings";

export const decimalComma: Rule<ScaleFile> = faultRule("decimal-comma", (entry) => {
  const { text } = entry;
  const readings = commaReadings(entry);
  const beforeComma = shortened(text.split(",")[0]!);
  const comma = GROUPING_COMMA.test(text) ? "a comma between its thousands" : "a decimal comma";
  // A period anywhere in the value makes it cents.
  const played = text.includes(".") ? `${beforeComma} cent${beforeComma === "1" ? "" : "s"}` : `${beforeComma}/1`;
  const remedy = textsOf(readings).map((meant) => shortened(meant));
  const message = `${quoted(text)} has ${comma}, so a synth reads it as ${played}. Write ${remedy.join(" or ")}.`;
  return finding(entry, message, () => readingFixes(entry, readings, true));
});

/** `1,200.0` */
const GROUPING_COMMA = /,\d+\./;
/** `1,200`, whose comma may be of either kind. */
const THOUSANDS = /^-?[1-9],\d{3}$/;
const UNIT = /^\S*(?:c|¢|cents?)(?:\s|$)|^\S+\s+(?:cents?\b|¢)/;

function commaReadings({ text, label }: BrokenPitch): Readings {
  const number = text.replace("−", "-").replace(/[^-\d,.]/g, "");
  if (GROUPING_COMMA.test(number)) return { cents: number.replaceAll(",", "") };
  const cents = number.replaceAll(".", "").replace(",", ".");
  const thousands = THOUSANDS.test(number) ? `${number.replace(",", "")}.0` : undefined;
  return { ...(UNIT.test(text + label) ? { cents } : decimalReadings(cents)), "thousands of cents": thousands };
}
