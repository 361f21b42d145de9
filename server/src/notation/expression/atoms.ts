import { parseInteger } from "../../math/decimal";
import type { Scanner } from "./scanner";
import { readSymbol } from "./symbols";
import type { Expression } from "./syntax";
import { NUMBER, SIGNED_NUMBER, SUPERSCRIPT, toAscii } from "./tokens";

/** A value with no expression inside it, or undefined where none starts here. */
export function readAtom(scanner: Scanner, inFormula: boolean): Expression | undefined {
  for (const read of inFormula ? FORMULA_ATOMS : ATOMS) {
    const atom = read(scanner);
    if (atom) return atom;
  }
  return undefined;
}

/** The exponent of `3⁻⁵` or `2⁷ᐟ¹²`, if one comes next. */
export function readSuperscript(scanner: Scanner): Expression | undefined {
  const match = scanner.take(SUPERSCRIPT);
  if (!match) return undefined;
  const [, p = "", q = "1"] = match;
  return impliedFraction(scanner, toAscii(p), toAscii(q));
}

/** p/q for a token that means a fraction without being written as one. The group keeps it one value. */
export function impliedFraction(scanner: Scanner, p: string, q: string): Expression {
  const number = (text: string): Expression => scanner.token({ kind: "number", text });
  const inner = scanner.token({ kind: "chain", first: number(p), rest: [{ operator: "/", operand: number(q) }] });
  return scanner.token({ kind: "group", inner });
}

/** The `o` of `edo`, the `t` of `edt` and the `f` of `edf`. */
export const NAMED_EQUAVES: Record<string, string> = { o: "2", t: "3", f: "1.5" };

/** Takes its token and returns the node, or takes nothing. */
type AtomReader = (scanner: Scanner) => Expression | undefined;

/** `19edo`, `19-TET`, `13edt`, `9ed3/2`; but not the end of `7\12edo`. */
const EQUAL_TUNING = /(?=\d)(?<!\\\s*)(\d+)[-‑–\s]?(?:t?et|ed([otf])|ed(\d+(?:\/\d+)?))(?![\p{L}\d.])/iuy;
/** `0.(3)`, `1.1(6)` */
const REPEATING_DECIMAL = /([-+−]?\d*)\.(\d*)\((\d+)\)/y;
/** `½`, `1½`, `³⁄₂` */
const FRACTION_SIGN = /(?:(\d+) ?)?([¼-¾⅐-⅞]|[⁰¹²³⁴-⁹]+[/⁄][₀-₉]+)/y;
/** `[-4 4 -1>` */
const MONZO = /[[|]([-+−\d\s,]*)[>⟩〉]/y;
/** `"RLL"` */
const TEXT = /"([^"]*)"|'([^']*)'|“([^”]*)”/y;
/** `sqrt`, `π` */
const WORD = /[A-Za-z_]\w*|π|φ/y;
/** `fifth`, `Didymus's`, `3rd`; but not a function's name, which a bracket follows. */
const NAME_WORD = String.raw`(?:\p{Script=Latin}[\p{Script=Latin}'’]*|\d+(?:nd|rd|th))(?![\p{Script=Latin}\w'’]|\s*\()`;
/** `perfect fifth`, `major 3rd`, `harmonic 7`; but `pi Hz` is a constant with a unit. */
const PHRASE = new RegExp(
  String.raw`harmonic \d+\b|(?!(?:pi|e|phi|fourOverPi)\b)${NAME_WORD}(?:(?:\s+|-)${NAME_WORD}){0,5}`,
  "iuy",
);
/** `7th harmonic`, `5th`; but `21st` alone is semitones. */
const ORDINAL_NAME = /\d+(?:st|nd|rd|th)[-\s](?:harmonic|partial)\b|\d+(?:nd|rd|th)\b/iy;

/** The first that fits wins, so what starts like a number or a name stands before those. */
const ATOMS: AtomReader[] = [
  readSymbol,
  equalTuning,
  repeatingDecimal,
  fractionSign,
  nameBy(ORDINAL_NAME),
  numberBy(SIGNED_NUMBER),
  monzo,
  quotedText,
  nameBy(PHRASE),
  nameBy(WORD),
];
const FORMULA_ATOMS: AtomReader[] = [numberBy(NUMBER), monzo, quotedText, nameBy(WORD)];

/** The space in `- 5`. */
const BLANKS = /\s/g;

function numberBy(pattern: RegExp): AtomReader {
  return (scanner) => {
    const text = scanner.take(pattern)?.[0];
    return text ? scanner.token({ kind: "number", text: toAscii(text).replace(BLANKS, "") }) : undefined;
  };
}

function nameBy(pattern: RegExp): AtomReader {
  return (scanner) => {
    const name = scanner.take(pattern)?.[0];
    return name ? scanner.token({ kind: "name", name }) : undefined;
  };
}

function equalTuning(scanner: Scanner): Expression | undefined {
  const match = scanner.take(EQUAL_TUNING);
  if (!match) return undefined;
  const [, divisions = "", letter = "o", equave = NAMED_EQUAVES[letter.toLowerCase()]!] = match;
  return scanner.token({ kind: "tuning", divisions, equave });
}

/** The `-` of `-.(3)`. A zero goes after it, so that there is a digit to read. */
const SIGN_OR_START = /^[-+]?/;

function repeatingDecimal(scanner: Scanner): Expression | undefined {
  const match = scanner.take(REPEATING_DECIMAL);
  if (!match) return undefined;
  const [, whole = "", fixed = "", cycle = ""] = match;
  const lead = `${toAscii(whole).replace(SIGN_OR_START, "$&0")}${fixed}`;
  const p = parseInteger(lead + cycle) - parseInteger(lead);
  return impliedFraction(scanner, String(p), "9".repeat(cycle.length) + "0".repeat(fixed.length));
}

function fractionSign(scanner: Scanner): Expression | undefined {
  const match = scanner.take(FRACTION_SIGN);
  if (!match) return undefined;
  const [p = 0n, q = 1n] = toAscii(match[2]!).split("/").map(parseInteger);
  return impliedFraction(scanner, String(parseInteger(match[1] ?? "0") * q + p), String(q));
}

/** The `, ` of `[-1, 1>`. */
const BETWEEN_EXPONENTS = /[\s,]+/;
/** `-4` */
const INTEGER = /^[-+]?\d+$/;

function monzo(scanner: Scanner): Expression | undefined {
  const inside = scanner.peek(MONZO)?.[1];
  if (inside === undefined) return undefined;
  const exponents = toAscii(inside).split(BETWEEN_EXPONENTS).filter(Boolean);
  if (!exponents.every((exponent) => INTEGER.test(exponent))) return undefined;
  scanner.take(MONZO);
  return scanner.token({ kind: "monzo", exponents });
}

function quotedText(scanner: Scanner): Expression | undefined {
  const match = scanner.take(TEXT);
  return match ? scanner.token({ kind: "text", text: match[1] ?? match[2] ?? match[3]! }) : undefined;
}
