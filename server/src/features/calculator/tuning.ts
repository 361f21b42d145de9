import { fraction } from "../../math/decimal";
import { RatioLensError, requireWhole } from "../../math/errors";
import { Fraction } from "../../math/fraction";
import { Interval } from "../../math/interval";
import type { Settings } from "../../model/settings";
import { dotted, showCents, showDeviation } from "../../model/wording";
import type { ExpressionOf } from "../../notation/expression/syntax";
import { writeScl } from "../../notation/write";
import type { Row } from "../../protocol";
import { nameOf } from "../../theory/names";
import { edoStep } from "../../theory/scale/edo";
import { stepsOf, type ValueOf } from "./value";

type Fit = {
  ratio: string;
  steps: number;
  /** The size of the steps minus the ratio's, in cents. */
  error: number;
};

export function tuning(node: ExpressionOf<"tuning">): ValueOf<"tuning"> {
  const [divisions, equave] = [Number(node.divisions), fraction(node.equave)];
  requireWhole("The number of steps", divisions, 1, MOST_DIVISIONS);
  const step = edoStep(1, divisions, Interval.fromRatio(equave));
  if (step.cents < SMALLEST_STEP) throw new RatioLensError("range", "The divided interval must be larger than 1/1.");
  return { kind: "tuning", divisions, equave, step };
}

/** The nearest steps to the simple ratios. */
export function fitsOf({ equave, step }: ValueOf<"tuning">): Fit[] {
  return simpleRatiosFor(equave).map((ratio) => {
    const { cents } = Interval.fromRatio(fraction(ratio));
    const steps = Math.round(cents / step.cents);
    return { ratio, steps, error: steps * step.cents - cents };
  });
}

function simpleRatiosFor(equave: Fraction): string[] {
  if (equave.equals(Fraction.TWO)) return OCTAVE_RATIOS;
  if (equave.equals(Fraction.of(3n))) return TRITAVE_RATIOS;
  return ["2/1", ...OCTAVE_RATIOS];
}

export function tuningRows(value: ValueOf<"tuning">, settings: Settings): Row[] {
  const row = (steps: number, detail: string): Row => {
    const interval = value.step.repeat(steps);
    return { text: stepsOf(value, steps), label: showCents(interval.cents, settings), detail, scl: writeScl(interval) };
  };
  const fitRow = ({ ratio, steps, error }: Fit): Row =>
    row(steps, dotted(`${ratio} ${showDeviation(error, settings)}`, nameOf({ ratio: fraction(ratio) })));
  return [row(1, "one step"), ...fitsOf(value).map(fitRow)];
}

const MOST_DIVISIONS = 1_000_000;
const SMALLEST_STEP = 1e-9;
const OCTAVE_RATIOS = ["3/2", "5/4", "6/5", "7/4", "11/8", "13/8"];
/** Music on the tritave is built from odd harmonics. */
const TRITAVE_RATIOS = ["5/3", "7/3", "7/5", "9/7", "2/1"];
