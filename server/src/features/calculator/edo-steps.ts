import { orUndefined } from "../../math/errors";
import type { Interval } from "../../math/interval";
import { nodesOf, type Expression } from "../../notation/expression/syntax";
import type { EdoSteps } from "../../theory/naming/ups-and-downs";
import { edoStep } from "../../theory/scale/edo";

/** An interval as steps of the one EDO that its expression speaks of. The value alone cannot tell 6\12 from 11\22. */
export function stepsAsTyped(interval: Interval, expression: Expression): EdoSteps | undefined {
  const [edo, another] = new Set(nodesOf(expression).flatMap(edosIn));
  return edo !== undefined && another === undefined ? stepsIn(interval, edo) : undefined;
}

/** Undefined unless the interval is exactly a whole number of steps. */
export function stepsIn(interval: Interval, edo: number): EdoSteps | undefined {
  // Adding 0 turns −0 into 0.
  const steps = Math.round(interval.octaves * edo) + 0;
  const isExact = Number.isSafeInteger(edo) && orUndefined(() => edoStep(steps, edo).compare(interval)) === 0;
  return isExact ? { steps, edo } : undefined;
}

/** The end of `vM3\22`. */
const EDO_OF_NAME = /\\(\d+)$/;

function edosIn(node: Expression): number[] {
  switch (node.kind) {
    case "steps":
      return node.divisions.kind === "number" ? [Number(node.divisions.text)] : [];
    case "call":
      return node.args.flatMap(({ value }) => nodesOf(value).flatMap(edosIn));
    case "symbol":
      return edosInName(node.name);
    case "text":
      return edosInName(node.text);
    default:
      return [];
  }
}

function edosInName(name: string): number[] {
  const edo = EDO_OF_NAME.exec(name)?.[1];
  return edo ? [Number(edo)] : [];
}
