import { orUndefined, requireWhole } from "../../math/errors";
import { Fraction } from "../../math/fraction";
import { allFactorsOf } from "./factors";
import { MAX_EDO, stepsOfFactors } from "./val";

const MAX_EDOS_SEARCHED = 10_000;

/** The EDOs from 1 to `upTo` whose patent val maps the comma to no steps. */
export function temperingEdos(comma: Fraction, upTo: number = 100): number[] {
  requireWhole("upTo", upTo, 1, MAX_EDOS_SEARCHED);
  const edos = Array.from({ length: upTo }, (_, index) => index + 1);
  return temperingAmong(edos, comma);
}

/** Those in common use that temper out the comma. There are none for 1/1, or for a ratio that does not factor. */
export function commonTemperingEdos(comma: Fraction): number[] {
  if (comma.equals(Fraction.ONE)) return [];
  return orUndefined(() => temperingAmong(COMMON_EDOS, comma)) ?? [];
}

/** The largest odd limit in which the nearest steps of the ratios add up as the ratios do. */
export function consistencyLimit(edo: number): number {
  requireWhole("The EDO", edo, 1, MAX_EDO);
  let [flattest, sharpest] = [0, 0];
  for (let odd = 3; ; odd += 2) {
    const exact = edo * Math.log2(odd);
    const error = Math.round(exact) - exact;
    flattest = Math.min(flattest, error);
    sharpest = Math.max(sharpest, error);
    if (sharpest - flattest >= 1 / 2) return odd - 2;
  }
}

const COMMON_EDOS = [12, 15, 17, 19, 22, 24, 31, 34, 41, 46, 53, 72];

function temperingAmong(edos: number[], comma: Fraction): number[] {
  const factors = allFactorsOf(comma);
  return edos.filter((edo) => stepsOfFactors(factors, edo) === 0);
}
