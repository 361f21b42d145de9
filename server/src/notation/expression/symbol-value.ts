import { parseInteger } from "../../math/decimal";
import { RatioLensError, orUndefined } from "../../math/errors";
import { Fraction } from "../../math/fraction";
import { Interval } from "../../math/interval";
import { namesOf, note, systemByMarks } from "../../theory/naming/by-name";
import { readUpsAndDowns } from "../../theory/naming/ups-and-downs";
import { edoStep } from "../../theory/scale/edo";
import type { ExpressionOf } from "./syntax";

export function symbolValue({ name, family }: ExpressionOf<"symbol">): Interval {
  switch (family) {
    case "upsAndDowns": {
      const { steps, edo } = readUpsAndDowns(name);
      return edoStep(steps, edo);
    }
    case "pythagorean":
      return Interval.fromRatio(readMarked(name));
    case "color":
      return Interval.fromRatio(namesOf("color", "intervals").read(name));
    case "square":
      return Interval.fromRatio(readSquares(name));
  }
}

/** `A4` is an augmented fourth, and also a note. */
export function symbolAsNote({ name }: ExpressionOf<"symbol">): Interval | undefined {
  return NOTE_A.test(name) ? orUndefined(() => note(name)) : undefined;
}

/** `A4`, `A4^5`; but `A11` is beyond hearing. */
const NOTE_A = /^A\d(?!\d)/;
/** `M3^2`, `P5^12`: a name and one number. */
const LIKE_A_POWER = /^([^^_]+)\^(\d+)$/;

function readMarked(name: string): Fraction {
  const names = namesOf(systemByMarks(name), "intervals");
  try {
    return names.read(name);
  } catch (error) {
    const [, base, exponent] = LIKE_A_POWER.exec(name) ?? [];
    const isPower = error instanceof RatioLensError && base && orUndefined(() => names.read(base));
    if (!isPower) throw error;
    throw new RatioLensError(error.kind, `${error.message} For a power, write (${base})^${exponent}.`);
  }
}

/** `Sk` is k²/(k²−1), and `Sj..k` the product from Sj to Sk. */
function readSquares(name: string): Fraction {
  const [j = 0n, k = j] = name.slice(1).split("..").map(parseInteger);
  if (j < 2n) throw new RatioLensError("syntax", `S${j} has no value: the number after S is 2 or more.`);
  if (k < j) throw new RatioLensError("syntax", "A range of S-expressions rises, as in S5..8.");
  return Fraction.of(j * k, (j - 1n) * (k + 1n));
}
