export const KEYS = Array.from({ length: 128 }, (_, key) => key);

const MIDDLE_C = 440 * 2 ** (-9 / 12);
const JUST = ["16/15", "9/8", "6/5", "5/4", "4/3", "45/32", "3/2", "8/5", "5/3", "9/5", "15/8", "2/1"];
const JUST_FACTORS = [1, 16 / 15, 9 / 8, 6 / 5, 5 / 4, 4 / 3, 45 / 32, 3 / 2, 8 / 5, 5 / 3, 9 / 5, 15 / 8];
const WHITE_FACTORS = [1, 0, 9 / 8, 0, 5 / 4, 4 / 3, 0, 3 / 2, 0, 5 / 3, 0, 15 / 8];
const WHITE_MAP = [12, 0, 127, 60, 69, "432.0", 7, 0, "x", 1, "x", 2, 3, "x", 4, "x", 5, "x", 6];

export const EDO_19 = {
  name: "19-EDO",
  scale: scaleText(equalSteps(19, 2).map(centsText)),
  hertz: KEYS.map((key) => MIDDLE_C * 2 ** ((key - 60) / 19)),
};

/** The files to export, and each key's frequency by mathematics alone. A silent key has 0. */
export const TUNINGS = [
  { name: "a just scale", scale: scaleText(JUST), hertz: inOctaves(JUST_FACTORS, MIDDLE_C) },
  EDO_19,
  {
    name: "Bohlen-Pierce, which has no octave",
    scale: scaleText([...equalSteps(13, 3).slice(0, -1).map(centsText), "3/1"]),
    hertz: KEYS.map((key) => MIDDLE_C * 3 ** ((key - 60) / 13)),
  },
  {
    name: "a map with silent keys and A = 432 Hz",
    scale: scaleText(["9/8", "5/4", "4/3", "3/2", "5/3", "15/8", "2/1"]),
    map: `${WHITE_MAP.join("\n")}\n`,
    hertz: inOctaves(WHITE_FACTORS, 432 / (5 / 3)),
  },
];

/** The keys that `detunedBy` moves. */
export const DETUNED_KEYS = [4, 23, 42, 61, 80, 99, 118];

/** 19-EDO with its first step wrong, to show that a reader would notice. */
export function detunedBy(cents) {
  const [first, ...rest] = equalSteps(19, 2);
  return { scale: scaleText([first + cents, ...rest].map(centsText)) };
}

/** For a format that cannot silence a key: it repeats the nearest one below, or failing that above. */
export function filled(hertz) {
  return hertz.map((_, key) => hertz.slice(0, key + 1).findLast(Boolean) ?? hertz.find(Boolean));
}

/** Filled, and held within the range of the MIDI Tuning Standard. */
export function asMts(hertz) {
  const ofWord = (word) => 440 * 2 ** ((word / 2 ** 14 - 69) / 12);
  return filled(hertz).map((value) => Math.min(Math.max(value, ofWord(0)), ofWord(2 ** 21 - 2)));
}

/** The keys that were not heard, or were more than `flat` cents below or `sharp` cents above what was expected. */
export function wrongKeys(heard, expected, { flat, sharp }) {
  const isRight = ({ key, cents }) => (expected[key] === 0 ? heard[key] === 0 : cents >= -flat && cents <= sharp);
  const errors = expected.map((hertz, key) => ({ key, cents: 1200 * Math.log2(heard[key] / hertz) }));
  return errors.filter((error) => !isRight(error));
}

function inOctaves(factors, onKey60) {
  return KEYS.map((key) => onKey60 * factors[key % 12] * 2 ** Math.floor((key - 60) / 12));
}

function equalSteps(count, period) {
  return Array.from({ length: count }, (_, step) => (1200 * Math.log2(period) * (step + 1)) / count);
}

function centsText(cents) {
  return cents.toFixed(8);
}

function scaleText(pitches) {
  return ["! scale.scl", "A scale to export", pitches.length, ...pitches, ""].join("\n");
}
