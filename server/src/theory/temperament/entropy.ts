import { RatioLensError, grouped } from "../../math/errors";
import { gcdOfNumbers } from "../../math/integers";

/** Thirteen octaves. A little further, the ratios that are weighed run out. */
const MAX_ENTROPY_CENTS = 15_600;

/**
 * How unsure an ear is which ratio it hears, in nats: low at 3/2, high between the simple ratios.
 * It is Shannon's entropy of the ratios p/q, each weighed by its nearness and by 1/√(pq).
 */
export function harmonicEntropy(cents: number): number {
  if (!(Math.abs(cents) <= MAX_ENTROPY_CENTS)) {
    throw new RatioLensError("range", `Harmonic entropy is given within ${grouped(MAX_ENTROPY_CENTS)} cents of 1/1.`);
  }
  bands ??= candidatesByBand();
  let [total, weightedLogs] = [0, 0];
  for (let band = bandOf(cents - REACH); band <= bandOf(cents + REACH); band++) {
    for (const candidate of bands.get(band) ?? []) {
      const logWeight = candidate.logWeight - (cents - candidate.cents) ** 2 / (2 * SPREAD ** 2);
      const weight = Math.exp(logWeight);
      total += weight;
      weightedLogs += weight * logWeight;
    }
  }
  return Math.log(total) - weightedLogs / total;
}

interface Candidate {
  cents: number;
  logWeight: number;
}

const GREATEST_HEIGHT = 10_000;
/** The ear's standard deviation: one per cent of the frequency. */
const SPREAD = 1200 * Math.log2(1.01);
/** Ratios further off than this do not change the ninth decimal. */
const REACH = 8 * SPREAD;
const BAND_CENTS = 25;

let bands: Map<number, Candidate[]> | undefined;

function bandOf(cents: number): number {
  return Math.floor(cents / BAND_CENTS);
}

function candidatesByBand(): Map<number, Candidate[]> {
  const table = new Map<number, Candidate[]>();
  for (let p = 1; p <= GREATEST_HEIGHT; p++) {
    for (let q = 1; p * q <= GREATEST_HEIGHT; q++) {
      if (gcdOfNumbers(p, q) !== 1) continue;
      const cents = 1200 * Math.log2(p / q);
      const band = bandOf(cents);
      if (!table.has(band)) table.set(band, []);
      table.get(band)!.push({ cents, logWeight: -Math.log(p * q) / 2 });
    }
  }
  return table;
}
