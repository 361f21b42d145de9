import { describe, expect, test } from "vitest";
import { exported } from "./exported";
import { playedBySpessaSynth } from "./spessasynth";
import { asMts, DETUNED_KEYS, detunedBy, EDO_19, TUNINGS, wrongKeys } from "./tunings";

const TOLERANCE = { flat: 0.014, sharp: 0.014 };

describe.each(["syx", "syx-notes", "mid"])("SpessaSynth, given %s,", (format) => {
  test.each(TUNINGS)("plays every key of $name", async (tuning) => {
    const heard = await playedBySpessaSynth(exported(tuning, format));
    expect(wrongKeys(heard, expected(tuning), TOLERANCE)).toEqual([]);
  });

  test("shows up a pitch that is a twentieth of a cent sharp", async () => {
    const heard = await playedBySpessaSynth(exported(detunedBy(0.05), format));
    expect(wrongKeys(heard, expected(EDO_19), TOLERANCE).map(({ key }) => key)).toEqual(DETUNED_KEYS);
  });
});

/** SpessaSynth takes a step of MTS for 0.000061 of a semitone, not 1/16384, and so plays up to 0.058 cents flat. */
function expected(tuning) {
  return asMts(tuning.hertz).map((hertz) => {
    const steps = Math.round((69 + 12 * Math.log2(hertz / 440)) * 2 ** 14) % 2 ** 14;
    const semitonesFlat = steps * (2 ** -14 - 0.000061);
    return hertz / 2 ** (semitonesFlat / 12);
  });
}
