const PURE_FIFTH = 1200 * Math.log2(3 / 2);
const PYTHAGOREAN_COMMA = 12 * PURE_FIFTH - 8400;

export const MEANTONE_FIFTH = 300 * Math.log2(5);
export const WERCKMEISTER = narrowedAt([0, 1, 2, 5]);
export const VALLOTTI = narrowedAt([0, 1, 2, 3, 4, 11]);

/** The lines of a scale of `size` notes, a generator apart, from `lowest` generators up. */
export function chainOf(generator, lowest, size) {
  return linesOf(Array.from({ length: size }, (_, index) => (lowest + index) * generator));
}

/** The fifths at these places above C share the Pythagorean comma. */
function narrowedAt(places) {
  const lost = (fifths) => (places.filter((place) => place < fifths).length * PYTHAGOREAN_COMMA) / places.length;
  return linesOf(Array.from({ length: 12 }, (_, fifths) => fifths * PURE_FIFTH - lost(fifths)));
}

function linesOf(cents) {
  const reduced = cents.filter((size) => size !== 0).map((size) => size - 1200 * Math.floor(size / 1200));
  return [...reduced.sort((a, b) => a - b).map((size) => size.toFixed(5)), "2/1"];
}
