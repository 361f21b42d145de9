import type { Scanner } from "./scanner";
import type { Argument, Expression } from "./syntax";

/** What follows the `[` of `[1, 2]` or `[3; 7, 16]`. */
export function readList(scanner: Scanner, readItem: () => Expression): Expression {
  const { start } = scanner;
  if (scanner.skip("]")) return scanner.node(start, { kind: "list", items: [] });
  const items = [readItem()];
  const kind = scanner.skip(";") ? "continued" : "list";
  if (kind === "continued" && !scanner.isAt("]")) items.push(readItem());
  while (scanner.skip(",")) items.push(readItem());
  scanner.expect("]", '"]", or ">" after a monzo');
  return scanner.node(start, { kind, items });
}

/** What follows the `(` of a call. */
export function readArguments(scanner: Scanner, readValue: () => Expression): Argument[] {
  const args: Argument[] = [];
  if (!scanner.isAt(")")) {
    do {
      args.push({ name: readOptionName(scanner), value: readValue() });
    } while (scanner.skip(","));
  }
  scanner.expect(")", '"," or ")"');
  return args;
}

/** `maxPrime=` */
const OPTION = /([A-Za-z]\w*)\s*=/y;

function readOptionName(scanner: Scanner): Argument["name"] {
  const text = scanner.take(OPTION)?.[1];
  return text ? { text, start: scanner.start, end: scanner.start + text.length } : undefined;
}
