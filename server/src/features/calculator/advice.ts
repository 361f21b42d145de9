import { orUndefined } from "../../math/errors";
import { evaluate } from "../../notation/expression/evaluate";
import { nodesOf, plainFraction, type Expression, type Operator } from "../../notation/expression/syntax";
import type { Calculation } from "./calculate";
import { isBareCents } from "../../model/site";

/** A word on input that has a value, but probably not the one that was meant. */
export function adviceOn(calculation: Calculation): string | undefined {
  return (
    onBareNumber(calculation) ??
    onFraction(calculation) ??
    onFrequency(calculation) ??
    onStepsWithColons(calculation) ??
    onFractionOfCents(calculation) ??
    onPartOfInterval(calculation) ??
    onLogarithm(calculation) ??
    onChordAsPower(calculation)
  );
}

const COMMON_EDOS = ["12", "19", "22", "24", "31", "41", "53", "72"];

/** `1200/19` or `7/12` */
function onFraction({ expression }: Calculation): string | undefined {
  const [p, q] = plainFraction(expression) ?? [];
  if (p === undefined || q === undefined) return undefined;
  if (p === "1200" && isBareCents(1200 / Number(q)))
    return `This is read as a frequency factor. For cents, write (1200/${q})c or 1\\${q}.`;
  const isSteps = COMMON_EDOS.includes(q) && Number(p) < Number(q);
  return isSteps ? `This is read as a falling ratio. For steps of ${q}-EDO, write ${p}\\${q}.` : undefined;
}

/** `440 * 3/2` */
function onFrequency({ expression, value }: Calculation): string | undefined {
  if (value.kind !== "interval" || expression.kind !== "chain" || expression.rest[0]?.operator !== "*")
    return undefined;
  const { first } = expression;
  const isAudible = (hz: number): boolean => hz >= 50 && hz <= 20_000;
  if (first.kind !== "number" || !isAudible(Number(first.text)) || !isAudible(value.interval.factor)) return undefined;
  return `${first.text} is read as a frequency factor. For a pitch, write ${first.text}Hz.`;
}

/** `0:4:7` */
function onStepsWithColons({ expression }: Calculation): string | undefined {
  const first = expression.kind === "colons" && expression.parts.length === 3 ? expression.parts[0] : undefined;
  if (first?.kind !== "number" || Number(first.text) !== 0) return undefined;
  return "This is read as a power with the exponent 0. A chord is made of frequencies or ratios, such as 4:5:6, not of steps or cents.";
}

/** `100/3c` */
function onFractionOfCents({ expression }: Calculation): string | undefined {
  const [above, below] = operandsAround("/", expression);
  if (above?.kind !== "number" || below?.kind !== "unit" || below.unit !== "cents") return undefined;
  const isUnspaced = below.start === above.end + 1;
  if (below.amount.kind !== "number" || !Number.isInteger(Number(above.text)) || !isUnspaced) return undefined;
  return `The unit binds before the slash. For a fraction of cents, write (${above.text}/${below.amount.text})c.`;
}

/** `1/4-comma` */
function onPartOfInterval({ expression }: Calculation): string | undefined {
  const [part, whole] = operandsAround("-", expression);
  if (!part || whole?.kind !== "name") return undefined;
  const [p, q] = plainFraction(part) ?? [];
  const isPart = Number(p) < Number(q);
  if (!isPart) return undefined;
  return `The hyphen is read as a minus. For a part of the interval, write (${whole.name})^(${p}/${q}).`;
}

/** The two sides, if the expression is this one operation. */
function operandsAround(wanted: Operator, expression: Expression): Expression[] {
  if (expression.kind !== "chain" || expression.rest.length !== 1) return [];
  const { operator, operand } = expression.rest[0]!;
  return operator === wanted ? [expression.first, operand] : [];
}

/** `1200 * log(3/2)` */
function onLogarithm({ expression }: Calculation): string | undefined {
  const logs = nodesOf(expression).filter(
    (node) => node.kind === "call" && node.name === "log" && node.args.length < 2,
  );
  // In a quotient of two, the base does not matter.
  return logs.length === 1 ? "log is the natural logarithm. For another base, write log10 or log2." : undefined;
}

/** `4:5:6 * 2` */
function onChordAsPower({ expression, value }: Calculation): string | undefined {
  if (value.kind !== "interval" && value.kind !== "pitch") return undefined;
  const isChord = (node: Expression): boolean =>
    node.kind === "colons" && orUndefined(() => evaluate(node))?.kind === "chord";
  return nodesOf(expression).some(isChord)
    ? "One interval is needed here, so n:d:x is read as x^(n/d), not as a chord."
    : undefined;
}

/** A large bare number is a factor here, as everywhere in the notation, though it was probably meant as cents. */
function onBareNumber({ expression, value }: Calculation): string | undefined {
  const target = expression.kind === "call" && value.kind === "ratios" ? expression.args[0]?.value : expression;
  if (target?.kind !== "number" || !isBareCents(Number(target.text)) || target.text.length > 20) return undefined;
  return `${target.text} is read as a frequency factor. For cents, write ${target.text}c.`;
}
