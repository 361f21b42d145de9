import { FIELD_NAMES, HEADER_FIELDS, type Keymap } from "./keymap";

/** The text of a `.kbm` file, with a comment above each value. */
export function writeKeymap(map: Keymap): string {
  const header = HEADER_FIELDS.flatMap((field) => [`! ${FIELD_NAMES[field]}`, withoutExponent(map[field])]);
  return [
    ...header,
    "! the degree of each key, from the middle note up",
    ...map.degrees.map((degree) => degree ?? "x"),
    "",
  ].join("\n");
}

function withoutExponent(value: number): string {
  const text = String(value);
  return text.includes("e-") ? value.toFixed(12 - Math.floor(Math.log10(value))) : text;
}
