import { RatioLensError } from "../../math/errors";
import type { Interval } from "../../math/interval";
import * as generate from "../../theory/scale/generate";
import { parseInterval } from "../../notation/expression/evaluate";
import { writeExact, writeScl, writeSclCents } from "../../notation/write";
import type { WizardStep } from "../../protocol";
import { isPortablePitch } from "../../synths/spelling";
import { readPitchList } from "./pitch-list";
import { askChoice, askWhole, replay, type Interview } from "./wizard";

export function newScale(answers: string[]): WizardStep {
  return replay(interview(), answers, "scale");
}

type Made = [description: string, pitches: Interval[]];

const KINDS: Record<string, { label: string; detail: string; make: () => Interview<Made> }> = {
  equal: {
    label: "Equal divisions",
    detail: "of the octave, or of any interval",
    *make() {
      const divisions = yield* askWhole("How many equal steps?", 19, 1, generate.MAX_GENERATED);
      const equave = yield* askPeriod("Of which interval?");
      return [`${divisions} equal divisions of ${spell(equave)}`, generate.equalDivisions(divisions, equave)];
    },
  },
  harmonic: {
    label: "Harmonic segment",
    detail: "such as harmonics 8 to 16",
    make: () => segment("Harmonic", generate.harmonicSegment),
  },
  subharmonic: {
    label: "Subharmonic segment",
    detail: "the same steps, mirrored",
    make: () => segment("Subharmonic", generate.subharmonicSegment),
  },
  generator: { label: "Generator and period", detail: "a chain of one interval, such as meantone", make: chain },
  diamond: {
    label: "Odd-limit diamond",
    detail: "every ratio of an odd limit",
    *make() {
      const limit = yield* askWhole("Which odd limit?", 7, 1, 199);
      return [`The ${limit}-odd-limit tonality diamond`, generate.oddLimitDiamond(limit)];
    },
  },
  farey: {
    label: "Farey sequence",
    detail: "every ratio in the octave with a small denominator",
    *make() {
      const order = yield* askWhole("What is the largest denominator?", 6, 1, 150);
      return [`The Farey sequence of order ${order}, from 1/1 to 2/1`, generate.fareyScale(order)];
    },
  },
  sternBrocot: {
    label: "Stern–Brocot sequence",
    detail: "rounds of mediants between 1/1 and 2/1",
    *make() {
      const depth = yield* askWhole("How many rounds of mediants?", 3, 0, 13);
      return [`The Stern-Brocot sequence of depth ${depth}, from 1/1 to 2/1`, generate.sternBrocotScale(depth)];
    },
  },
  list: {
    label: "Pasted list",
    detail: "ratios, cents, steps, monzos, hertz or a chord",
    *make() {
      const prompt = "List the pitches, ending with the period. A bare number from 20 up is cents.";
      const pitches = readPitchList(yield { prompt, initial: "9/8, 5/4, 702c, 10\\12, 2", takesSelection: true });
      return [`A scale of ${pitches.length} listed pitches`, pitches];
    },
  },
};

function* interview(): Interview<string> {
  const [description, pitches] = yield* (yield* askChoice("What kind of scale?", KINDS)).make();
  return ["!", description, ` ${pitches.length}`, "!", ...pitches.flatMap(portableLines), ""].join("\n");
}

/** A ratio that some synth would misread is written as cents, if they all read that. */
function portableLines(pitch: Interval): string[] {
  const { ratio } = pitch;
  if (ratio && !isPortablePitch(writeScl(pitch)) && isPortablePitch(writeSclCents(pitch)))
    return [`! ${ratio.toString()}`, centsLine(pitch)];
  return [ratio ? ` ${writeScl(pitch)}` : centsLine(pitch)];
}

/** The unit is said outright where a step is small enough to be taken for a mistyped factor. */
function centsLine(pitch: Interval): string {
  return ` ${writeSclCents(pitch)}${pitch.cents >= 1 && pitch.cents <= 4 ? " cents" : ""}`;
}

function* segment(name: string, make: (from: number, to: number) => Interval[]): Interview<Made> {
  const from = yield* askWhole(`From which ${name.toLowerCase()}?`, 8, 1, 1_000_000);
  const to = yield* askWhole("To which?", 2 * from, from + 1, from + generate.MAX_GENERATED);
  return [`${name}s ${from} to ${to}`, make(from, to)];
}

function* chain(): Interview<Made> {
  const generator = parseInterval(yield { prompt: "Which generator?", initial: "696.578c" });
  const period = yield* askPeriod("Within which period?");
  const moments = generate.momentSizes(generator, period).map(({ size, large, small }) => ({
    size,
    label: `${size} notes`,
    detail: `a moment of symmetry, ${large}L ${small}s`,
  }));
  const options = {
    ...Object.fromEntries(moments.map((moment) => [moment.size, moment])),
    other: { size: 0, label: "Another size…" },
  };
  // The first moments have two or three notes, which few people want.
  const usual = moments.findLast(({ size }) => size <= 10)?.size.toString();
  const chosen = yield* askChoice("How many notes?", options, usual);
  const size = chosen.size || (yield* askWhole("How many notes?", 8, 1, 1000));
  const down = yield* askWhole("How many generators go down from 1/1?", Math.min(1, size - 1), 0, size - 1);
  return [
    `${size} notes of ${spell(generator)} within ${spell(period)}, ${down} down`,
    generate.generatorChain(generator, period, size, down),
  ];
}

function* askPeriod(prompt: string): Interview<Interval> {
  const period = parseInterval(yield { prompt, initial: "2/1" });
  if (period.cents > 0) return period;
  throw new RatioLensError("range", "The interval must be larger than 1/1.");
}

function spell(interval: Interval): string {
  const exact = writeExact(interval);
  return exact && exact.length <= 20 && (interval.ratio || exact.length <= 6)
    ? exact
    : `${writeSclCents(interval)} cents`;
}
