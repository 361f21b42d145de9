import { harmonicEntropy } from "../../theory/temperament/entropy";
import { LIMITS } from "../../notation/limits";
import type { ScaleFile } from "../../notation/scl/scale";
import type { EntropyCurve, EntropyPoint } from "../../protocol";
import { pitchCount } from "../../model/wording";

/** The curve runs from 1/1 to the highest pitch, over one octave at least and four at most. */
export function entropyCurve({ entries }: ScaleFile): EntropyCurve {
  const sizes = [0, ...entries.slice(0, LIMITS.analysedPitches).map(({ interval }) => interval?.cents)];
  const readable = sizes.flatMap((cents, degree) => (cents === undefined ? [] : [{ degree, cents }]));
  const within = readable.filter(({ cents }) => cents >= 0 && cents <= WIDEST);
  const top = Math.max(1200, ...within.map(({ cents }) => cents));
  const curve = Array.from({ length: SAMPLES + 1 }, (_, index) => pointAt((top * index) / SAMPLES));
  const centsStep = 200 * Math.round(top / 1200);
  const heights = curve.map(({ nats }) => nats);
  const leftOut = readable.length - within.length;
  return {
    curve,
    pitches: within.map(({ degree, cents }) => {
      const point = pointAt(cents);
      return { degree, ...point, words: `${point.nats.toFixed(3)} nats` };
    }),
    centsTicks: multiples(centsStep, 0, Math.floor(top / centsStep)),
    natsTicks: multiples(
      NATS_STEP,
      Math.floor(Math.min(...heights) / NATS_STEP),
      Math.ceil(Math.max(...heights) / NATS_STEP),
    ),
    caption: leftOut === 0 ? CAPTION : `${CAPTION} Left out, below 1/1 or above 16/1: ${pitchCount(leftOut)}.`,
  };
}

const WIDEST = 4800;
const SAMPLES = 600;
const NATS_STEP = 0.5;
const CAPTION = "Harmonic entropy of each pitch against 1/1. In a valley, the ear hears one simple ratio.";

function pointAt(cents: number): EntropyPoint {
  return { cents, nats: harmonicEntropy(cents) };
}

function multiples(step: number, first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, index) => (first + index) * step);
}
