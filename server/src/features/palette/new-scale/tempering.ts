import { fraction, quoted } from "../../../math/decimal";
import { RatioLensError } from "../../../math/errors";
import { Fraction } from "../../../math/fraction";
import { PURE, centsOff, scaleOffset, temperedFifths, type Offset } from "../../../theory/scale/temper";

/** `-1/4 P`, `less 2/7 syntonic comma`, `+1.5c`, `pure`, or a size: `696c`. An amount with no sign narrows. */
export function readTempering(typed: string, usualComma?: "syntonic"): Offset {
  const text = typed.trim().toLowerCase();
  if (text === "pure" || text === "0") return PURE;
  const size = SIZE.exec(text)?.[1];
  if (size) return requireFifth({ ...PURE, cents: fraction(Number(size) - temperedFifths(1, PURE).cents) });
  const { sign = "", top, bottom, unit = "" } = AMOUNT.exec(text)?.groups ?? {};
  const unitName = unit === "" || unit === "comma" ? usualComma : unit.replace(WORD_COMMA, "");
  const one = UNITS.find(({ names }) => unitName && names.includes(unitName))?.one;
  if (!one || !(top || unit)) {
    const advice = "Write a part of a comma, such as -1/4 P (Pythagorean) or -1/4 S (syntonic), or cents, such as -2c.";
    throw new RatioLensError("syntax", `Cannot read ${quoted(typed.trim())}. ${advice}`);
  }
  const amount = fraction(top ?? 1n, bottom);
  return requireFifth(scaleOffset(one, WIDENS.includes(sign) ? amount : amount.negate()));
}

/** "less 1/4 syntonic comma". An amount of several units is given in cents. */
export function spellTempering(offset: Offset): string {
  const cents = centsOff(offset);
  if (Math.abs(cents) < 1e-9) return "pure";
  const direction = cents < 0 ? "less" : "plus";
  const { syntonic, pythagorean } = offset;
  if (offset.cents.sign === 0) {
    if (pythagorean.sign === 0) return `${direction} ${spellPart(syntonic)} syntonic comma`;
    if (syntonic.sign === 0) return `${direction} ${spellPart(pythagorean)} Pythagorean comma`;
    if (syntonic.equals(pythagorean.negate())) return `${direction} ${spellPart(syntonic)} schisma`;
  }
  return `${direction} ${Number(Math.abs(cents).toFixed(6))} cents`;
}

export function requireFifth(offset: Offset): Offset {
  const cents = Math.abs(centsOff(offset));
  if (cents <= MAX_CENTS_OFF) return offset;
  const limit = `The limit is ${MAX_CENTS_OFF} cents.`;
  throw new RatioLensError("range", `That puts a fifth ${cents.toFixed(1)} cents from pure. ${limit}`);
}

/** Further off, it is another interval. */
const MAX_CENTS_OFF = 100;

/** "696.578c" or "702" */
const SIZE = /^([67]\d\d(?:\.\d*)?) *(?:c|¢|cents)?$/;

const WIDENS = ["+", "plus"];

/** "-" or "less" */
const SIGN = "[-−–+]|less|plus";
/** "1/4", "1.5" or ".5" */
const NUMBER = String.raw`(?<top>\d{1,9}(?:\.\d{1,15})?|\.\d{1,15})(?: *\/ *(?<bottom>\d{1,9}))?`;
/** "p" or "syntonic comma" */
const UNIT = "[a-z¢][a-z ]*";
/** "less 1/4-comma" or "plus a schisma": a sign, a number and a unit, any of which may be missing. */
const AMOUNT = new RegExp(`^(?<sign>${SIGN})? *(?:${NUMBER}|a )?[ -]?(?<unit>${UNIT})?$`);
/** The end of "syntonic comma". */
const WORD_COMMA = / comma$/;

const UNITS: { names: string[]; one: Offset }[] = [
  { names: ["s", "sc", "synt", "syntonic"], one: { ...PURE, syntonic: Fraction.ONE } },
  { names: ["p", "pc", "pyth", "pythagorean"], one: { ...PURE, pythagorean: Fraction.ONE } },
  { names: ["schisma"], one: { ...PURE, pythagorean: Fraction.ONE, syntonic: Fraction.ONE.negate() } },
  { names: ["c", "¢", "cent", "cents"], one: { ...PURE, cents: Fraction.ONE } },
];

function spellPart(part: Fraction): string {
  const size = part.abs();
  return size.isInteger ? String(size.p) : size.toString();
}
