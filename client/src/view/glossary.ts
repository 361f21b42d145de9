/** What each fact about a scale means, by its label. */
export const FACTS: Record<string, string> = {
  Structure: "A rule that gives these pitches, as closely as they are typed.",
  Pitches: "The number of notes before the scale repeats. The period is counted, and 1/1 is not.",
  Period: "The interval at which the scale repeats: its last pitch, most often the octave.",
  "Prime limit": "The largest prime factor in any of the ratios. 15/8 is 3 × 5 over 2 × 2 × 2, so its limit is 5.",
  "Odd limit": "The largest term in any of the ratios, once its factors of 2 are taken out. For 10/9 it is 9.",
  Steps: "The intervals between neighbouring pitches, and how often each occurs.",
  "Moment of symmetry":
    "A MOS has two sizes of step, spread as evenly as can be. The major scale is 5L 2s: five large steps and two small.",
  Propriety:
    "Strictly proper: an interval of more steps is always larger. Proper: it may be equal, but is never smaller. Improper: it is sometimes smaller.",
  "Constant structure": "Whether each size of interval always spans the same number of steps, wherever it starts.",
  "Best EDOs": "Equal divisions of the octave that fit the scale well for their size, each with its largest error.",
  "Period's divisions": "Equal divisions of the period that fit the scale well, each with its largest error.",
};

/** Words of the captions. */
export const WORDS: Record<string, string> = {
  EDO: "Equal divisions of the octave. 12-EDO is the usual tuning of a piano.",
  "Harmonic entropy":
    "A model of how unsure the ear is about which ratio it hears. It is low near simple ratios such as 3/2, and high between them.",
  nats: "The unit of entropy. The fewer, the more clearly the interval is heard as one ratio.",
  mediant: "The sum of the numerators over the sum of the denominators. That of 3/2 and 2/1 is 5/3.",
  "Pythagorean comma": "What twelve pure fifths have over seven octaves: 23.5¢.",
  "syntonic comma": "What four pure fifths have over two octaves and a pure major third: 81/80, or 21.5¢.",
  schisma: "The difference between the Pythagorean and the syntonic comma: 2.0¢.",
};
