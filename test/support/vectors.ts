import vectors from "../math/arithmetic-vectors.json";
import nameVectors from "../theory/name-vectors.json";

/** Each vector with the text that asks the calculator for it. */
export const VECTORS = vectors.map((vector) => {
  const tangent = vector.args[0]?.tan;
  const named = Object.entries({ ...vector.options, ...(tangent && { x: tangent }) }).map(
    ([name, value]) => `${name}=${spell(value)}`,
  );
  return { ...vector, expression: `${vector.op}(${[...vector.args.map(spell), ...named].join(", ")})` };
});

/** The same for names, vals and measures. */
export const NAME_VECTORS = nameVectors.map((vector) => {
  const { op, input } = vector;
  const named = () => Object.entries(input).map(([name, value]) => `${name}=${quote(value)}`);
  return { ...vector, expression: `${op}(${typeof input === "object" ? named().join(", ") : quote(input)})` };
});

function quote(value) {
  return typeof value === "string" ? `"${value}"` : value;
}

function spell(value) {
  if (typeof value === "string") return `"${value}"`;
  if (typeof value === "boolean") return String(value);
  if (typeof value === "number") return Number.isInteger(value) ? String(value) : `double(${value})`;
  if (Array.isArray(value)) return `[${value.map(spell).join(", ")}]`;
  const [[form, inner]] = Object.entries(value);
  const unit = { cents: "c", semitones: "st", octaves: "oct", factor: "" }[form];
  if (unit !== undefined) return `${inner}${unit}`;
  if (form === "tan") return "cf(a0=0, a=2*n - 1, b1=x, b=-x^2)";
  return form === "sqrt" ? `sqrt(${inner})` : form === "of" ? spell(inner) : inner;
}
