import { Fraction } from "../../math/fraction";
import { Interval } from "../../math/interval";
import { edoStep } from "../scale/edo";
import { PURE_FIFTH, temperingInWords } from "./commas";
import { FIFTH_REACH, type Generator } from "./generator";
import type { GeneratedRecipe, MeantPitch } from "./recipe";
import { modulo, type Shape } from "./shape";
import { temperedPitch } from "./tempered-pitch";
import { centsInWords, counted, sizeInWords } from "./wording";

/** `placeOf` says how many generators up a pitch lies. */
export function generatedRecipe(
  generator: Generator,
  periods: number,
  placeOf: (cents: number) => number,
  shape: Shape,
): GeneratedRecipe {
  const part = shape.period.cents / periods;
  const steps = shape.pitches.map(({ interval }) => {
    const generators = placeOf(interval.cents);
    return { generators, parts: Math.round((interval.cents - generators * generator.cents) / part) };
  });
  const places = steps.map(({ generators, parts }) => ({ generators, part: modulo(parts, periods) }));
  const chain = steps.map(({ generators }) => generators);
  const pitchAt = (generators: number, parts: number): MeantPitch =>
    pitchOf(generators, parts, generator, periods, shape.period);
  return {
    kind: "generated",
    summary: summaryOf(generator, periods, chain, shape),
    pitches: steps.map(({ generators, parts }) => pitchAt(generators, parts)),
    generator: pitchAt(1, 0).interval,
    periods,
    places,
    ...(generator.tempering && { tempering: generator.tempering }),
  };
}

function pitchOf(
  generators: number,
  parts: number,
  generator: Generator,
  periods: number,
  period: Interval,
): MeantPitch {
  const cents = generators * generator.cents + (parts * period.cents) / periods;
  const { tempering, root } = generator;
  if (generators === 0 && parts % periods === 0) {
    const interval = period.repeat(parts / periods);
    return { interval, meant: interval.ratio?.toString() };
  }
  if (tempering && parts % periods === 0) {
    const amount = tempering.amount.mul(Fraction.of(BigInt(generators)));
    return temperedPitch(generators, [{ ...tempering, amount }], cents);
  }
  const words = placeInWords(generators, generator);
  const interval = Interval.fromCents(cents);
  if (tempering) {
    const shift = modulo(parts, periods);
    const below = pitchOf(generators, parts - shift, generator, periods, period);
    return { interval, meant: `${below.meant} * 2^(${shift}/${periods})`, words };
  }
  if (!root) return { interval, words };
  // A power of the root's ratio, and what is left as a power of the period.
  const ofRatio = Fraction.of(BigInt(generators), BigInt(root.degree));
  const stacked = Interval.fromPower(root.ratio, ofRatio);
  const divisions = Math.abs(root.degree) * periods;
  const rest = Math.round(((cents - stacked.cents) * divisions) / period.cents);
  const exact = stacked.stretch(edoStep(rest, divisions, period));
  if (exact.ratio) return { interval: exact, meant: exact.ratio.toString(), words };
  const factors = [power(root.ratio, ofRatio), power(period.ratio!, Fraction.of(BigInt(rest), BigInt(divisions)))];
  return { interval, meant: factors.filter((factor) => factor !== "").join(" * "), words };
}

/** "3 fifths down" */
function placeInWords(generators: number, generator: Generator): string | undefined {
  if (generators === 0) return undefined;
  const noun = isFifth(generator) ? "fifth" : "generator";
  return `${counted(Math.abs(generators), noun)} ${generators < 0 ? "down" : "up"}`;
}

function power(base: Fraction, exponent: Fraction): string {
  if (exponent.sign === 0) return "";
  return `(${base.toString()})^(${exponent.isInteger ? exponent.p : exponent.toString()})`;
}

function isFifth({ cents }: Generator): boolean {
  return Math.abs(cents - PURE_FIFTH) < FIFTH_REACH;
}

/** "a chain of fifths narrowed by 1/4 syntonic comma, 3 down and 8 up" */
function summaryOf(generator: Generator, periods: number, places: number[], shape: Shape): string {
  const [down, up] = [-Math.min(...places), Math.max(...places)];
  const extent = [down > 0 && `${down} down`, up > 0 && `${up} up`].filter(Boolean).join(" and ");
  const gaps = (down + up + 1) * periods - shape.classes.length;
  const period = sizeInWords(shape.period, shape.precision);
  const isOctave = shape.period.cents === 1200;
  const whole = isOctave ? "" : ` in a period of ${period}`;
  const within = periods === 1 ? whole : ` in each 1/${periods} of ${isOctave ? "the octave" : period}`;
  const chain = `a chain of ${generatorInWords(generator, shape)}${within}, ${extent}`;
  return gaps > 0 ? `${chain}, with ${counted(gaps, "gap")}` : chain;
}

export function generatorInWords(generator: Generator, { precision }: Shape): string {
  const { tempering, root, cents } = generator;
  if (tempering?.amount.sign === 0) return "pure fifths";
  if (tempering) return `fifths ${temperingInWords(tempering)}`;
  if (root?.degree === 1) return `generators of ${root.ratio.toString()}`;
  const size = `${isFifth(generator) ? "fifths" : "generators"} of ${centsInWords(cents, precision)}`;
  if (!root) return size;
  return `${size} (${Math.abs(root.degree)} ${root.degree < 0 ? "down" : "up"} give a pure ${root.ratio.toString()})`;
}
