import { ContinuedFraction, type Term } from "./continued-fraction";
import { RatioLensError, grouped, requireWhole } from "./errors";
import { Fraction, withinDigitLimit } from "./fraction";
import { STEPS_BETWEEN_PAUSES, take, type Work } from "./work";

export const MAX_TERMS = 1_000_000;

/** The exact value of the first `steps` terms, counting a₀. */
export function* cfExact(source: ContinuedFraction, steps: number = 10): Work<Fraction> {
  requireWhole("steps", steps, 1, MAX_TERMS);
  // p1/q1 is the last convergent, and p0/q0 the one before it.
  let [p0, q0, p1, q1] = [Fraction.ZERO, Fraction.ONE, Fraction.ONE, Fraction.ZERO];
  let n = 0;
  for (const term of take(source.terms(), steps)) {
    const b = n === 0 ? Fraction.ONE : term.b;
    const next = (last: Fraction, before: Fraction): Fraction => withinDigitLimit(term.a.mul(last).add(b.mul(before)));
    [p0, q0, p1, q1] = [p1, q1, next(p1, p0), next(q1, q0)];
    if (++n % STEPS_BETWEEN_PAUSES === 0) yield;
  }
  if (n === 0) throw noTerms();
  if (q1.sign === 0) throw endsInZero();
  return p1.div(q1);
}

/** The first convergent within a relative `epsilon` of the one before it, as a double. */
export function* cfEvaluate(
  source: ContinuedFraction,
  epsilon: number = 1e-15,
  maxIterations: number = MAX_TERMS,
): Work<number> {
  if (!(epsilon >= 0)) throw new RatioLensError("range", "epsilon must not be negative.");
  requireWhole("maxIterations", maxIterations, 0, 100 * MAX_TERMS);
  const first = source.term(0);
  if (!first) throw noTerms();
  let [p0, q0, p1, q1] = [1, 0, first.a.toNumber(), 1];
  for (let n = 1, term = source.term(1); term; term = source.term(++n)) {
    if (n > maxIterations) {
      throw new RatioLensError("no-convergence", `The value did not settle within ${grouped(maxIterations)} terms.`);
    }
    const [a, b] = [term.a.toNumber(), term.b.toNumber()];
    const [p, q] = [a * p1 + b * p0, a * q1 + b * q0];
    if (!Number.isFinite(p) || !Number.isFinite(q)) throw tooLarge();
    const canCompare = p1 !== 0 && q1 !== 0 && q !== 0;
    if (canCompare && Math.abs(p / q / (p1 / q1) - 1) <= epsilon) return p / q;
    // A power of two rescales without rounding.
    const scale = 2 ** -Math.round(Math.log2(Math.max(Math.abs(p), Math.abs(q)) || 1));
    [p0, q0, p1, q1] = [p1 * scale, q1 * scale, p * scale, q * scale];
    if (n % STEPS_BETWEEN_PAUSES === 0) yield;
  }
  if (q1 === 0) throw endsInZero();
  if (!Number.isFinite(p1 / q1)) throw tooLarge();
  return p1 / q1;
}

/** `[3; 7, 16]`, or a general fraction's pairs, with `…` where terms were left out. */
export function cfFormat(source: ContinuedFraction, length: number = 10): string {
  requireWhole("length", length, 1, 10_000);
  const terms = [...take(source.terms(), length + 1)];
  const shown = terms.slice(0, length).map((term) => (source.isSimple ? coefficientText(term.a) : pairText(term)));
  if (terms.length > length || source.ending === "inexact") shown.push("…");
  if (!source.isSimple || shown.length < 2) return `[${shown.join(", ")}]`;
  return `[${shown[0]}; ${shown.slice(1).join(", ")}]`;
}

export function* cfReciprocal(source: ContinuedFraction): Work<ContinuedFraction> {
  if (source.isSimple && source.ending === "finite") {
    return ContinuedFraction.of((yield* cfExact(source, MAX_TERMS)).reciprocal());
  }
  if (source.isSimple && source.term(0)?.a.sign === 0) {
    return new ContinuedFraction((n, x) => source.term(n + 1, x)?.a, undefined, source.ending);
  }
  return new ContinuedFraction(
    (n, x) => (n === 0 ? Fraction.ZERO : source.term(n - 1, x)?.a),
    source.isSimple ? undefined : (n, x) => (n === 1 ? Fraction.ONE : source.term(n - 1, x)?.b),
    source.ending,
  );
}

function pairText({ a, b }: Term): string {
  return `[${coefficientText(a)}, ${coefficientText(b)}]`;
}

function coefficientText(coefficient: Fraction): string {
  return coefficient.isInteger ? String(coefficient.p) : coefficient.toString();
}

function noTerms(): RatioLensError {
  return new RatioLensError("range", "A continued fraction needs at least one term.");
}

function endsInZero(): RatioLensError {
  return new RatioLensError("zero-division", "This continued fraction ends in a division by zero.");
}

function tooLarge(): RatioLensError {
  return new RatioLensError("range", "A term is too large for a double. cfExact can take it.");
}
