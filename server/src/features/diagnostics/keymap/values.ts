import { quoted } from "../../../math/decimal";
import { FIELD_NAMES, HEADER_FIELDS, type HeaderField, type KeymapFile } from "../../../notation/keymap";
import { caret } from "../../../notation/text";
import { listed } from "../../../model/wording";
import { finding, type Finding, type RuleContext } from "../rule";
import { replacement } from "../../../model/fix";

export function* missingValue({ header, lines, start }: KeymapFile): Generator<Finding> {
  const missing = HEADER_FIELDS.filter((field) => !header[field]).map((field) => FIELD_NAMES[field]);
  if (missing.length === 0) return;
  const last = Object.values(header).at(-1) ?? lines.at(-1) ?? caret(start);
  yield finding(last, `A keyboard map starts with seven values, or a synth rejects it. Add the ${listed(missing)}.`);
}

/** `440,0` */
const DECIMAL_COMMA = /^\d{1,15},\d+$/;

export function* commaInFrequency({ header: { frequency } }: KeymapFile): Generator<Finding> {
  if (!frequency || !DECIMAL_COMMA.test(frequency.text)) return;
  const meant = frequency.text.replace(",", ".");
  const message = `${quoted(frequency.text)} has a decimal comma, so a synth rejects it or drops the decimals. Write a period.`;
  yield finding(frequency, message, () => [replacement(frequency, meant, "certain")]);
}

export function* invalidValue({ header, entries }: KeymapFile, { flagged }: RuleContext): Generator<Finding> {
  for (const field of HEADER_FIELDS) {
    const found = header[field];
    const isValid = typeof found?.value === "number" && (field !== "size" || found.value >= 0);
    if (!found || isValid || (field === "frequency" && flagged.has(found.start))) continue;
    const remedy = `Write ${wantedIn(field)}.`;
    yield finding(found, `${quoted(found.text)} is no ${FIELD_NAMES[field]}, so a synth rejects the map. ${remedy}`);
  }
  for (const entry of entries.filter(({ value }) => value === undefined)) {
    const remedy = 'Write a whole number, or "x" for an unmapped key.';
    yield finding(entry, `${quoted(entry.text)} is no degree, so a synth rejects the map. ${remedy}`);
  }
}

function wantedIn(field: HeaderField): string {
  if (field === "frequency") return "hertz, such as 440.0";
  return field === "size" ? "a whole number, 0 or more" : "a whole number";
}

export function* frequencyNotPositive({ header: { frequency } }: KeymapFile): Generator<Finding> {
  if (typeof frequency?.value !== "number" || frequency.value > 0) return;
  const message = `The frequency ${quoted(frequency.text)} is not above zero, so no key can sound. Write hertz, such as 440.0.`;
  yield finding(frequency, message);
}
