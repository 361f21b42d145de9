import { combine, parseInterval } from "../../notation/expression/evaluate";
import { intervalQuantity, type Quantity } from "../../notation/expression/quantity";
import type { Reading } from "../../notation/expression/readings";
import type { Expression } from "../../notation/expression/syntax";
import { nameKey, ratioNamed } from "../../theory/name-lookup";

/** A name is certainly an interval and no plain number, so + and − stack it. */
export function namedInterval(name: string): Quantity | undefined {
  const [, rising = name, way] = WITH_DIRECTION.exec(name) ?? [];
  const size = TEMPERED.get(nameKey(rising))?.equal ?? ratioNamed(rising);
  if (size === undefined) return undefined;
  const interval = parseInterval(size);
  return intervalQuantity(way?.toLowerCase() === "down" ? interval.invert() : interval, true);
}

/** The just reading of a name that is taken as tempered. */
export function otherNamed(node: Expression): Reading | undefined {
  const just = node.kind === "name" ? TEMPERED.get(nameKey(node.name))?.just : undefined;
  return just ? { how: "in just intonation", quantity: intervalQuantity(parseInterval(just)) } : undefined;
}

/** The value of notation with interval names in it, but no calls. */
export function evaluateWithNames(node: Expression): Quantity {
  return (node.kind === "name" ? namedInterval(node.name) : undefined) ?? combine(node, evaluateWithNames);
}

/** `perfect fifth down`, as a falling ratio is named. */
const WITH_DIRECTION = /^(.+)[-\s](up|down)$/i;

/** Names that many ratios share, and that mean an equal step to most people. */
const TEMPERED = new Map([
  ["quartertone", { equal: "50c", just: "33/32" }],
  ["semitone", { equal: "100c", just: "16/15" }],
  ["halfstep", { equal: "100c", just: "16/15" }],
  ["halftone", { equal: "100c", just: "16/15" }],
  ["tritone", { equal: "600c", just: "45/32" }],
]);
