import { Interval } from "../../server/src/math/interval";
import { finish } from "../../server/src/math/work";
import { explainScale } from "../../server/src/theory/structure";
import { seededRandoms } from "./random";

export function explained(pitches) {
  return finish(explainScale(pitches));
}

export function typedScale(sizes, decimals) {
  return sizes
    .map((size) => size.toFixed(decimals))
    .map((cents) => ({ interval: Interval.fromCents(Number(cents)), cents }));
}

/** Of 5 to 19 pitches, the last an octave, with 0 to 5 decimals. */
export function randomScales(count) {
  const randoms = seededRandoms(12, 18 * count);
  return Array.from({ length: count }, (_, index) => {
    const sizes = randoms.slice(18 * index, 18 * index + 4 + (index % 15)).map((random) => 1200 * random);
    return typedScale([...sizes.sort((a, b) => a - b), 1200], Math.floor(index / 15) % 6);
  });
}
