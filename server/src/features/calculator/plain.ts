import { RatioLensError } from "../../math/errors";
import { Interval } from "../../math/interval";
import type { Settings } from "../../model/settings";
import { showNearest } from "../../model/wording";
import { intervalQuantity, real, toDouble, type Quantity } from "../../notation/expression/quantity";
import type { Operator } from "../../notation/expression/syntax";
import { writeSclCents } from "../../notation/write";
import type { Row } from "../../protocol";
import { toQuantity, type Value, type ValueOf } from "./value";

type Plain = ValueOf<"plain">;

export function plain(value: number, perOctave?: number): Plain {
  // Adding 0 turns −0 into 0.
  return { kind: "plain", value: toDouble(real(value)) + 0, perOctave };
}

/** Ordinary arithmetic, which keeps track of what an octave measures. */
export function operatePlain(left: Value, operator: Operator, right: Value): Plain {
  const [a, b] = [toPlain(left), toPlain(right)];
  switch (operator) {
    case "+":
    case "-": {
      const agree = !a.perOctave || !b.perOctave || isNear(a.perOctave, b.perOctave);
      const sum = operator === "+" ? a.value + b.value : a.value - b.value;
      return plain(sum, agree ? (a.perOctave ?? b.perOctave) : undefined);
    }
    case "*":
      if (a.perOctave && b.perOctave) return plain(a.value * b.value);
      return plain(a.value * b.value, a.perOctave ? scaled(a.perOctave, b.value) : scaled(b.perOctave, a.value));
    case "/": {
      if (b.value === 0) throw new RatioLensError("not-finite", "This divides by zero, so it has no finite value.");
      // Dividing by log(2) changes the base. Dividing by another size counts how often it fits.
      const isCount = b.perOctave !== undefined && !isNear(b.value, b.perOctave);
      return plain(a.value / b.value, isCount ? undefined : scaled(a.perOctave, 1 / b.value));
    }
    case "^":
      return plain(a.value ** b.value);
  }
}

/** As `toQuantity`, but a number that is a size in cents is that interval. */
export function toSize(value: Value): Quantity {
  return isCents(value) ? intervalQuantity(Interval.fromCents(value.value), true) : toQuantity(value);
}

export function isCents(value: Value): value is Plain & { perOctave: number } {
  return value.kind === "plain" && isNear(value.perOctave ?? 0, 1200);
}

export function plainRows(number: Plain, settings: Settings): Row[] {
  const { value, perOctave = 0 } = number;
  const text = String(Number(value.toPrecision(12)));
  const edo = Math.round(perOctave);
  const isUnit = UNITS.has(edo) || (edo > 1 && edo <= LARGEST_EDO);
  if (!isUnit || !isNear(perOctave, edo)) return [{ text, label: "plain number" }];
  const size = Interval.fromCents((1200 * value) / edo);
  const unit = UNITS.get(edo) ?? `steps of ${edo}-EDO`;
  return [
    { text, label: "plain number", detail: `a size in ${unit}` },
    {
      text: `${size.formatCents(settings.decimals)}c`,
      label: "as an interval",
      detail: showNearest(size, settings),
      scl: writeSclCents(size),
    },
  ];
}

/** Above this, a whole number of units to the octave is more likely chance. */
const LARGEST_EDO = 311;
const UNITS = new Map([
  [1, "octaves"],
  [12, "semitones"],
  [1200, "cents"],
]);

function toPlain(value: Value): Plain {
  return value.kind === "plain" ? value : plain(toDouble(toQuantity(value)));
}

function scaled(perOctave: number | undefined, by: number): number | undefined {
  return perOctave && Math.abs(perOctave * by);
}

/** Loose enough for the 3986 that books put before log10. */
function isNear(a: number, b: number): boolean {
  return Math.abs(a - b) <= 1e-4 * Math.abs(b);
}
