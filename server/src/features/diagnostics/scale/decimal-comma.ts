import { quoted, shortened } from "../../../math/decimal";
import type { BrokenPitch } from "../../../notation/scl/pitch-line";
import type { ScaleFile } from "../../../notation/scl/scale";
import { faultRule, finding, type Rule } from "../rule";
import { decimalReadings, readingFixes, showReadings, type Readings } from "./readings";

export const decimalComma: Rule<ScaleFile> = faultRule("decimal-comma", (entry) => {
  const { text } = entry;
  const readings = commaReadings(entry);
  const beforeComma = shortened(text.split(",")[0]!);
  const comma = GROUPING_COMMA.test(text) ? "a comma between its thousands" : "a decimal comma";
  // A period anywhere in the value makes it cents.
  const cents = beforeComma === "1" ? "cent" : "cents";
  const played = text.includes(".") ? `${beforeComma} ${cents}` : `${beforeComma}/1`;
  const message = `${quoted(text)} has ${comma}, so a synth reads it as ${played}. Write ${showReadings(readings)}.`;
  return finding(entry, message, () => readingFixes(entry, readings, true));
});

/** `1,200.0` */
const GROUPING_COMMA = /,\d+\./;
/** `1,200`, whose comma may be of either kind. */
const THOUSANDS = /^-?[1-9],\d{3}$/;
/** The `c` of `701,955c`. */
const NOT_OF_A_NUMBER = /[^-\d,.]/g;
/** `701,955c` or `701,955 cents` */
const WITH_UNIT = /^\S*(?:c|¢|cents?)(?:\s|$)|^\S+\s+(?:cents?\b|¢)/;

function commaReadings({ text, label }: BrokenPitch): Readings {
  const number = text.replace("−", "-").replace(NOT_OF_A_NUMBER, "");
  if (GROUPING_COMMA.test(number)) return { cents: number.replaceAll(",", "") };
  const cents = number.replaceAll(".", "").replace(",", ".");
  const thousands = THOUSANDS.test(number) ? `${number.replace(",", "")}.0` : undefined;
  const asDecimal = WITH_UNIT.test(text + label) ? { cents } : decimalReadings(cents);
  return { ...asDecimal, "thousands of cents": thousands };
}
