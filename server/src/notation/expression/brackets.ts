import type { Scanner } from "./scanner";
import type { Argument, Expression } from "./syntax";

/** What follows the `[` of `[1, 2]` or `[3; 7, 16]`. */
export function readList(scanner: Scanner, readItem: () => Expression): Expression {
  const { start } = scanner;
  if (scanner.take(/]/y)) return scanner.node(start, { kind: "list", items: [] });
  const items = [readItem()];
  const kind = scanner.take(/;/y) ? "continued" : "list";
  if (kind === "continued" && !scanner.peek(/]/y)) items.push(readItem());
  while (scanner.take(/,/y)) items.push(readItem());
  scanner.expect(/]/y, '"]", or ">" after a monzo');
  return scanner.node(start, { kind, items });
}

/** What follows the `(` of a call. */
export function readArguments(scanner: Scanner, readValue: () => Expression): Argument[] {
  const args: Argument[] = [];
  if (!scanner.peek(/\)/y)) {
    do {
      const name = scanner.take(OPTION);
      const label = name ? { text: name[1]!, start: name.index, end: name.index + name[1]!.length } : undefined;
      args.push({ name: label, value: readValue() });
    } while (scanner.take(/,/y));
  }
  scanner.expect(/\)/y, '"," or ")"');
  return args;
}

/** `maxPrime=` */
const OPTION = /([A-Za-z]\w*)\s*=/y;
