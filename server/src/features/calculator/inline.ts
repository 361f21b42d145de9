import { cfFormat } from "../../math/continued-fraction-values";
import { termsShown, toJson, type Json } from "./json";
import type { Value } from "./value";

/** A value on one line. */
export function inline(value: Value): string {
  return value.kind === "continued" ? cfFormat(value.fraction, termsShown(value)) : flat(toJson(value));
}

function flat(json: Json | undefined): string {
  if (Array.isArray(json)) return `[${json.map(flat).join(", ")}]`;
  if (json === null || typeof json !== "object") return String(json ?? "none");
  // A chord and the result of `convert` have cents too, among more that is worth showing.
  const isInterval = "cents" in json && !("chord" in json) && !("octaves" in json);
  if (isInterval) return flat(json.ratio ?? `${Number(json.cents).toFixed(3)}c`);
  const fields = Object.entries(json).map(([name, field]) => `${name} ${flat(field)}`);
  return fields.join(", ");
}
