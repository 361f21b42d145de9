import type { Calculation } from "./calculate";
import { isBareCents } from "../../model/site";

/** A large bare number is a factor here, as everywhere in the notation, though it was probably meant as cents. */
export function adviceOn({ expression, value }: Calculation): string | undefined {
  const target = expression.kind === "call" && value.kind === "ratios" ? expression.args[0]?.value : expression;
  if (target?.kind !== "number" || !isBareCents(Number(target.text)) || target.text.length > 20) return undefined;
  return `${target.text} is read as a frequency factor. For cents, write ${target.text}c.`;
}
