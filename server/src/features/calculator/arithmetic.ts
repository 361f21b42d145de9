import { RatioLensError } from "../../math/errors";
import { Interval } from "../../math/interval";
import { Pitch } from "../../math/pitch";
import {
  exact,
  intervalQuantity,
  isLogarithmic,
  operate,
  toDouble,
  toInterval,
} from "../../notation/expression/quantity";
import type { Operator } from "../../notation/expression/syntax";
import { isCents, operatePlain, toSize } from "./plain";
import { toQuantity, type Value } from "./value";

/** The notation's operators, and what the calculator adds. `isCount`: no interval can be meant, so + adds numbers. */
export function apply(left: Value, operator: Operator, right: Value, isCount: boolean): Value {
  const isSum = operator === "+" || operator === "-";
  if (isSum && left.kind === "pitch" && right.kind === "pitch") return sumOfPitches(left.pitch, operator, right.pitch);
  if (isSum && isCount && left.kind === "number" && right.kind === "number")
    return exact(operator === "+" ? left.value.add(right.value) : left.value.sub(right.value));
  const isPlain = left.kind === "plain" || (right.kind === "plain" && operator !== "^");
  return isPlain ? applyToPlain(left, operator, right) : operate(toQuantity(left), operator, toQuantity(right));
}

/** One side, or both, is a plain number such as a logarithm gives. */
function applyToPlain(left: Value, operator: Operator, right: Value): Value {
  const [number, other] = left.kind === "plain" ? [left, toQuantity(right)] : [right, toQuantity(left)];
  if (other.kind !== "pitch" && !isLogarithmic(other)) return operatePlain(left, operator, right);
  if (isCents(number)) return operate(toSize(left), operator, toSize(right));
  if (operator === "*" && other.kind !== "pitch")
    return intervalQuantity(toInterval(other).repeat(toDouble(toQuantity(number))), true);
  throw new RatioLensError("syntax", "A logarithm is a plain number. Give it a unit, as in log2(3/2) oct.");
}

function sumOfPitches(left: Pitch, operator: "+" | "-", right: Pitch): Value {
  const oneHertz = new Pitch(Interval.UNISON);
  const [a, b] = [oneHertz.intervalTo(left).toFraction(), oneHertz.intervalTo(right).toFraction()];
  if (operator === "+") return { kind: "pitch", pitch: new Pitch(Interval.fromRatio(a.add(b))) };
  return { kind: "beat", hz: a.sub(b).abs().toNumber(), interval: right.intervalTo(left) };
}
