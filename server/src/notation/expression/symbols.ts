import { RatioLensError } from "../../math/errors";
import type { Scanner } from "./scanner";
import type { Expression, SymbolFamily } from "./syntax";

/**
 * An interval's name in one of the notations: `M3^5`, `zg5`, `vM3\22`, `S9`. Only its shape is known here, and loosely,
 * so that the notation's own reader can say which part is wrong.
 */
export function readSymbol(scanner: Scanner): Expression | undefined {
  const match = scanner.take(SYMBOL);
  if (!match) return undefined;
  const family = FAMILIES.find((_, index) => match[index + 1])!;
  return scanner.token({ kind: "symbol", name: match[0], family });
}

/** The sign of `-1o4` belongs to no number. */
export function isAtSignedSymbol(scanner: Scanner): boolean {
  return scanner.peek(SIGNED_SYMBOL) !== null;
}

/** Among arguments or items, `A5^5,5` could be one or two of them. */
export function refuseComma(node: Expression): void {
  if (node.kind !== "symbol" || !node.name.includes(",")) return;
  const oneName = node.name.replace(LIST_OF_PRIMES, (list) => String(productOf(list)));
  const unambiguous = oneName.includes(",") ? `(${node.name})` : oneName;
  const advice = `For one name, write ${unambiguous}; for two values, put a space after the comma.`;
  throw new RatioLensError("syntax", `The comma in ${node.name} could mean two things. ${advice}`, node);
}

/** `P`, `m`, `AA` */
const QUALITY = "(?:[PMm]|A+|d+)";
/** `3`, `-2` */
const DEGREE = String.raw`-?\d+`;
/** `vM3\22`, `~3\24`; and `vM3`, which lacks its EDO, but not the rough `~3/2` or `~702`. */
const UPS_AND_DOWNS =
  String.raw`(?:[\^v]+(?:${QUALITY}|~)?|${QUALITY}|~)${DEGREE}\\[\w.]*` +
  String.raw`|(?:[\^v]+(?:${QUALITY}|~)|v+|~)\d\d?(?![/:])`;
/** `M3`, `d5^7_5`, `M2_5h,7h` */
const PYTHAGOREAN = String.raw`${QUALITY}${DEGREE}(?:(?:\^\d|_)(?:[\w.]|[\^,]\d)*)?`;
/** `y3`, `Lw3`, `1oog1`, `ryy-2` */
const COLOR = String.raw`c*[Ls]*(?:[wygzr]|\d+[ou]+)+${DEGREE}`;
/** `S9`, `S5..8` */
const SQUARE = String.raw`S\d+(?:\.\.\d+)?`;

const FAMILIES: SymbolFamily[] = ["upsAndDowns", "pythagorean", "color", "square"];
/** A group for each of `FAMILIES`. */
const ANY = String.raw`(?:(${UPS_AND_DOWNS})|(${PYTHAGOREAN})|(${COLOR})|(${SQUARE}))(?![\p{L}\w.(])`;
/** `M3^5`, `zg5` */
const SYMBOL = new RegExp(ANY, "uy");
/** `-1o4` */
const SIGNED_SYMBOL = new RegExp(String.raw`[-+−]\s*${ANY}`, "uy");
/** The `5,5` of `A5^5,5`, but not the `5h,7h` of Helmholtz-Ellis. */
const LIST_OF_PRIMES = /(?<=[\^_])\d+(?:,\d+)+(?![\dh])/g;

function productOf(list: string): bigint {
  return list.split(",").reduce((product, prime) => product * BigInt(prime), 1n);
}
