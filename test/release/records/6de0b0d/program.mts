// A user's program. Each result's type is checked twice: by the compiler, and as the program runs.
import * as lens from "ratio-lens";

const { Fraction, Interval, Pitch, RatioLensError, fraction } = lens;

function checker<T>(kind: string, holds: (value: unknown) => boolean): (...values: T[]) => void {
  return (...values) => {
    const index = values.findIndex((value) => !holds(value));
    if (index >= 0) throw new Error(`Value ${index + 1} of ${values.length} is not ${kind}: ${values[index]}`);
  };
}
const numbers = checker<number>("a number", (value) => typeof value === "number");
const bigints = checker<bigint>("a bigint", (value) => typeof value === "bigint");
const strings = checker<string>("a string", (value) => typeof value === "string");
const booleans = checker<boolean>("a boolean", (value) => typeof value === "boolean");
const fractions = checker<lens.Fraction>("a Fraction", (value) => value instanceof Fraction);
const intervals = checker<lens.Interval>("an Interval", (value) => value instanceof Interval);
const pitches = checker<lens.Pitch>("a Pitch", (value) => value instanceof Pitch);
const signs = checker<-1 | 0 | 1>("a sign", (value) => value === -1 || value === 0 || value === 1);
const truths = checker<boolean>("true", (value) => value === true);

const [a, b] = [Fraction.of(3n, 2n), Fraction.of(2n)];
const likes: lens.FractionLike[] = [a, 3n, 1.5, "3/2"];
fractions(fraction(), ...likes.map((like) => fraction(like)), ...likes.map((like) => fraction(like, like)));
fractions(Fraction.ZERO, Fraction.ONE, Fraction.TWO, Fraction.reduce({ p: 6n, q: 4n }), Fraction.fromDouble(1.5));
fractions(a.add(b), a.sub(b), a.mul(b), a.div(b), a.floorDiv(b), a.mod(b), a.pow(2n));
fractions(a.reciprocal(), a.negate(), a.abs());
bigints(a.p, a.q, a.floor(), a.ceiling(), a.truncate(), a.round());
signs(a.sign, a.compare(b));
booleans(a.isInteger, a.equals(b));
numbers(a.toNumber());
strings(a.toString(), a.toJSON());

const [fifth, step] = [Interval.fromRatio(a), lens.parseInterval("7\\12")];
intervals(fifth, step, Interval.UNISON, Interval.OCTAVE, Interval.fromFactor(1.5), Interval.fromPower(b, a));
intervals(Interval.fromCents(700), Interval.fromCents(a), fifth.stretch(step), fifth.deviation(step));
intervals(fifth.repeat(2), fifth.repeat(a), fifth.divide(2), fifth.divide(a));
intervals(fifth.invert(), fifth.magnitude(), fifth.reduce(), fifth.reduce(step));
numbers(fifth.cents, fifth.factor, fifth.octaves, fifth.semitones, fifth.stepCount(step), fifth.wholeOctaves());
fractions(fifth.ratio!, step.power!.base, step.power!.exponent, step.exactOctaves!, step.toFraction());
strings(fifth.format(), fifth.format("factor"), fifth.format("cents", 2), fifth.formatCents(3));
booleans(fifth.isNegligible);
signs(fifth.compare(step));

const pitch = Pitch.fromHertz(440);
pitches(pitch, new Pitch(fifth), lens.parsePitch("440Hz"), pitch.raise(fifth), pitch.lower(fifth));
intervals(pitch.intervalTo(pitch));
numbers(pitch.hz);

const limit: lens.PrimeLimit = lens.primeLimit(a);
bigints(limit.prime, lens.oddLimit(a));
booleans(limit.atLeast);
numbers(lens.monzo(a)[0]);

fractions(lens.limitDenominator(a), lens.limitDenominator(a, 10n, 10n), lens.firstWithin(a), lens.firstWithin(a, b));
fractions(lens.simplest(a, b), lens.simplest(a, b, true, true));
fractions(lens.bestFromDecimal("3.14"), lens.bestFromDecimal("3.14", true, false));
const match: lens.OddLimitMatch = lens.nearestOddLimit(step, 9);
fractions(match.fraction);
numbers(match.octaves, match.deviationCents);
const options: lens.NearbyOptions = { tolerance: 15, count: 2, maxPrime: 7, minPrime: 2, oddLimit: 99 };
const found: lens.NearbyResult = lens.nearby(step, options);
fractions(found.ratios[0], lens.nearby(step).ratios[0]);
booleans(found.cutOff);

const recognition: lens.Recognition = lens.recognize("701.955", "cents");
if (recognition.verdict === "none") throw new Error("701.955 cents is not recognised");
const verdict: "exact" | "likely" = recognition.verdict;
strings(verdict, lens.recognize("1.5", "factor").verdict);
intervals(recognition.value, lens.literal("700.0", "cents")!, lens.literal("1.5", "factor")!);
booleans(recognition.truncated);
numbers(recognition.chance);
truths(lens.literal("701.23456789", "cents") === null);

const scale: lens.ParsedScale = lens.parseScale("Fifth\n2\n3/2 G\n2/1\n");
const first: lens.ScalePitch = scale.pitches[0];
strings(scale.description, first.text, first.label);
intervals(first.interval);
const map: lens.ParsedKeymap = lens.parseKeymap("2\n0\n127\n60\n60\n440.0\n2\n0\nx\n");
numbers(map.frequency(scale, 60)!);
truths(map.frequency(scale, 61) === null);
const bytes = new Uint8Array([120, 10, 120, 10]);
const problems: lens.Diagnostic[] = [lens.parseScale(bytes).diagnostics[0], lens.parseKeymap(bytes).diagnostics[0]];
for (const { line, column, severity, code, message } of problems) {
  const grade: "error" | "warning" | "information" | "hint" = severity;
  numbers(line, column);
  strings(grade, code, message);
}

const calculated: lens.Json = lens.calculate("mediant(3/2, 4/3)");
truths(calculated === "7/5");

const kinds: lens.ErrorKind[] = ["syntax", "range", "zero-division", "not-finite", "not-positive", "no-convergence"];
const errors = kinds.map((kind) => new RatioLensError(kind, "message", { start: 0, end: 1 }));
try {
  lens.parseInterval("3/2 +");
} catch (error) {
  if (error instanceof RatioLensError) errors.push(error);
}
truths(errors.length > kinds.length, new RatioLensError("range", "message") instanceof Error);
for (const { kind, name, message, span } of errors) {
  strings(kind, name, message);
  numbers(span!.start, span!.end);
}
