import type { ContinuedFraction, Term } from "../../math/continued-fraction";
import { fraction } from "../../math/decimal";
import { RatioLensError } from "../../math/errors";
import { Fraction } from "../../math/fraction";
import type { Interval } from "../../math/interval";
import { Pitch } from "../../math/pitch";
import type { Terms } from "../../math/terms";
import { exact, raise, real, type Quantity } from "../../notation/expression/quantity";

/** What the calculator computes with: a quantity of the notation, or one of the things that functions add. */
export type Value =
  | Quantity
  // Terms as generated: any sign, perhaps unreduced, perhaps 1/0.
  | { kind: "terms"; terms: Terms }
  | { kind: "integer"; value: bigint; asText?: boolean }
  | { kind: "double"; value: number }
  // What a logarithm gives. `perOctave` is what an octave measures in it: 1200 for a size in cents.
  | { kind: "plain"; value: number; perOctave?: number }
  // One pitch less another.
  | { kind: "beat"; hz: number; interval: Interval }
  | { kind: "tuning"; divisions: number; equave: Fraction; step: Interval }
  | { kind: "truth"; value: boolean | null }
  | { kind: "text"; text: string; note?: string }
  | List
  | { kind: "ratios"; target: Interval; ratios: Terms[]; note?: string }
  | { kind: "record"; fields: Record<string, Value> }
  | { kind: "continued"; fraction: ContinuedFraction }
  // These two are kept as they were typed, since their continued fractions are known exactly.
  | { kind: "root"; square: Fraction }
  | { kind: "constant"; name: keyof typeof CONSTANTS };

export type ValueOf<Kind extends Value["kind"]> = Value & { kind: Kind };

export interface List {
  kind: "list";
  items: Value[];
  note?: string;
}

export const CONSTANTS = { pi: Math.PI, e: Math.E, phi: (1 + Math.sqrt(5)) / 2, fourOverPi: 4 / Math.PI };

export const NOTHING: Value = { kind: "truth", value: null };

export function terms(value: Terms | null): Value {
  return value ? { kind: "terms", terms: value } : NOTHING;
}

export function integer(value: bigint | number): Value {
  return { kind: "integer", value: BigInt(value) };
}

export function double(value: number): Value {
  return { kind: "double", value };
}

export function text(value: string | null): Value {
  return value === null ? NOTHING : { kind: "text", text: value };
}

export function truth(value: boolean): Value {
  return { kind: "truth", value };
}

export function list(items: Value[], note?: string): List {
  return { kind: "list", items, note };
}

/** A simple fraction's term is a number; a general one's is the pair [a, b]. */
export function termValue({ a, b }: Term, isSimple: boolean): Value {
  const coefficient = (value: Fraction): Value => (value.isInteger ? integer(value.p) : terms(value));
  return isSimple ? coefficient(a) : list([coefficient(a), coefficient(b)]);
}

/** So many steps of a tuning: `7\12`, `9\13<3>`. */
export function stepsOf({ divisions, equave }: ValueOf<"tuning">, steps: number): string {
  const ending = equave.equals(Fraction.TWO) ? "" : `<${equave.isInteger ? equave.p : equave.toString()}>`;
  return `${steps}\\${divisions}${ending}`;
}

export function toQuantity(value: Value): Quantity {
  switch (value.kind) {
    case "terms":
      return value.terms.q === 0n ? { kind: "infinite" } : exact(Fraction.reduce(value.terms));
    case "integer":
      return exact(Fraction.of(value.value));
    case "double":
    case "plain":
      return real(value.value);
    case "beat":
      return { kind: "pitch", pitch: Pitch.fromHertz(value.hz) };
    case "tuning":
      throw new RatioLensError("syntax", `This is a whole tuning. For one of its steps, write ${stepsOf(value, 1)}.`);
    case "constant":
      return real(CONSTANTS[value.name]);
    case "root":
      return raise(exact(value.square), exact(Fraction.of(1n, 2n)));
    case "text":
      return value.text.trim() === "1/0" ? { kind: "infinite" } : exact(fraction(value.text));
    case "continued":
      throw new RatioLensError("syntax", "This is a continued fraction. For its value, use cfExact or cfEvaluate.");
    case "truth":
    case "list":
    case "ratios":
    case "record":
      throw new RatioLensError("syntax", "One number or interval is needed here.");
    default:
      return value;
  }
}
