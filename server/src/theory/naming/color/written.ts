import type { Fraction } from "../../../math/fraction";
import type { PrimePower } from "../../../math/primes";
import { malformed } from "../malformed";
import type { NamingSystem } from "../system";
import { ifShort, requireShort } from "../length";
import { isPrime } from "../primes";
import { partsOf, ratioOf } from "./parts";

export const COLOR: NamingSystem = { id: "color", title: "Colour notation", intervals: { write, read } };

/** `-ccLzg-2`: direction, octaves, magnitude, colours, degree. */
const NAME = /^(-?)(c*)(L+|s+|)(.*?)(-?\d+)$/s;
/** `yy` or `17uu`; anything else is caught a character at a time. */
const ONE_COLOR = /(\d+)(o+|u+)|(y+|g+|z+|r+)|./gs;
const OVER_AND_UNDER: Record<string, string> = { 5: "yg", 7: "zr" };
const SHORT_NUMBERS: Record<string, string> = { 11: "1", 13: "3" };

function write(ratio: Fraction): string | undefined {
  const parts = partsOf(ratio);
  if (!parts) return undefined;
  const { descending, octaves, magnitude, colors, degree } = parts;
  const size = (magnitude < 0 ? "s" : "L").repeat(Math.abs(magnitude));
  const direction = descending ? "-" : "";
  const color = colors.map(writeColor).join("") || "w";
  return ifShort(`${direction}${"c".repeat(octaves)}${size}${color}${degree}`);
}

function read(name: string): Fraction {
  requireShort(name);
  const match = NAME.exec(name);
  if (!match) throw malformed(`"${name}" does not end in a degree, as y3 does.`);
  const [, minus, octaves = "", size = "", colors = "", degree] = match;
  if (colors === "") throw malformed(`"${name}" has no colour, such as w, y or 1o.`);
  return ratioOf({
    descending: minus === "-",
    octaves: octaves.length,
    magnitude: size.startsWith("s") ? -size.length : size.length,
    colors: colors === "w" ? [] : [...colors.matchAll(ONE_COLOR)].map(readColor),
    degree: Number(degree),
  });
}

function writeColor({ prime, exponent }: PrimePower): string {
  const letters = OVER_AND_UNDER[`${prime}`] ?? "ou";
  const number = prime > 7n ? (SHORT_NUMBERS[`${prime}`] ?? `${prime}`) : "";
  return number + letters.charAt(exponent > 0 ? 0 : 1).repeat(Math.abs(exponent));
}

function readColor([text, number, overUnder, plain]: RegExpMatchArray): PrimePower {
  const letters = overUnder ?? plain;
  if (!letters) throw malformed(`"${text}" is not a colour here: use y, g, z, r, 1o, 1u and so on.`);
  const letter = letters.charAt(0);
  const exponent = "yzo".includes(letter) ? letters.length : -letters.length;
  if (number === undefined) return { prime: "yg".includes(letter) ? 5n : 7n, exponent };
  const prime = BigInt(Object.keys(SHORT_NUMBERS).find((key) => SHORT_NUMBERS[key] === number) ?? number);
  if (prime < 11n || !isPrime(prime)) {
    throw malformed(`The ${number} of "${text}" is not a prime above 7.`);
  }
  return { prime, exponent };
}
