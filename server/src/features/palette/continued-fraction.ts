import { ContinuedFraction } from "../../math/continued-fraction";
import { cfExact, cfFormat } from "../../math/continued-fraction-values";
import { RatioLensError, orUndefined } from "../../math/errors";
import { Fraction } from "../../math/fraction";
import { Interval } from "../../math/interval";
import { deviationInCents } from "../../math/search/criteria";
import { finishSoon, take, type Work } from "../../math/work";
import type { Listing, Row } from "../../protocol";
import { evaluateText, toContinuedFraction, toFraction, inline, termValue, type Value } from "../calculator";
import { nameOf } from "../../theory/names";
import type { Settings } from "../../model/settings";
import { dotted, showDeviation } from "../../model/wording";
import { MOST_ROWS, orError } from "./listing";

/** The terms, then each convergent with its error. */
export function* continuedFraction(input: string, settings: Settings): Work<Listing> {
  return input.trim() === "" ? { rows: [] } : yield* orError(input, expand(input, settings));
}

const MOST_TERMS = 20;

function* expand(input: string, settings: Settings): Work<Listing> {
  const { value } = yield* evaluateText(input, MOST_ROWS);
  // Musicians want the simple fraction of π, not the general one that it is named for.
  const isPi = value.kind === "constant" && (value.name === "pi" || value.name === "fourOverPi");
  const fraction = isPi ? ContinuedFraction.ofInexact(toFraction(value)) : toContinuedFraction(value);
  const terms = [...take(fraction.terms(), MOST_TERMS)];
  const target = targetOf(value, fraction);
  if (terms.length === 0) throw new RatioLensError("range", "Not even the first term is certain at double precision.");
  const convergents = terms.flatMap((term, n): Row[] => {
    const convergent = orUndefined(() => finishSoon(cfExact(fraction, n + 1)));
    if (!convergent) return [];
    const text = convergent.toString();
    const isInterval = convergent.sign > 0;
    const label = dotted(
      target && errorOf(convergent, target, settings),
      `term ${n} is ${inline(termValue(term, fraction.isSimple))}`,
      isInterval && nameOf({ ratio: convergent }),
    );
    return [{ text, label, scl: isInterval ? text : undefined, group: "convergents" }];
  });
  const allTerms = { text: cfFormat(fraction, MOST_TERMS), label: "", group: "terms" };
  return { rows: [allTerms, ...convergents], note: whyCutOff(fraction) };
}

function whyCutOff(fraction: ContinuedFraction): string | undefined {
  if (fraction.term(MOST_TERMS))
    return `The list is cut off after ${MOST_TERMS} terms. cfTerms, in Calculate, gives more.`;
  return fraction.ending === "inexact" ? "The list is cut off: later terms are beyond double precision." : undefined;
}

/** For a fraction given by its terms, a far later convergent stands in for the value. */
function targetOf(value: Value, fraction: ContinuedFraction): Fraction | undefined {
  const isByTerms = value.kind === "continued" || value.kind === "list";
  return orUndefined(() => (isByTerms ? finishSoon(cfExact(fraction, 200)) : toFraction(value)));
}

function errorOf(convergent: Fraction, target: Fraction, settings: Settings): string {
  if (convergent.equals(target)) return "exact";
  if (convergent.sign <= 0 || target.sign <= 0) return `off by ${target.sub(convergent).toNumber().toPrecision(3)}`;
  const cents = deviationInCents(Interval.fromRatio(target), convergent);
  const isVisible = Math.abs(cents) >= 10 ** -settings.decimals;
  return isVisible ? showDeviation(cents, settings) : `${cents < 0 ? "−" : "+"}${Math.abs(cents).toExponential(1)}¢`;
}
