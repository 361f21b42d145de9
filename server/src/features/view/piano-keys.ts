import type { Interval } from "../../math/interval";
import { splitDegree } from "../../theory/scale/degrees";
import { nearestStep } from "../../theory/scale/edo";
import { MIDI_NOTES, degreeOfKey, frequencyOfKey, placeOfKey, type Keymap } from "../../notation/keymap";
import type { PianoKey } from "../../protocol";
import { nameOfKey } from "../../model/notes";
import type { Settings } from "../../model/settings";
import { showHertz, showOffset, showSize } from "../../model/wording";
import { signed } from "./spelling";

/** All 128 keys. Without a scale they have degrees alone. */
export function pianoKeys(map: Keymap, pitches: Interval[] | undefined, settings: Settings): PianoKey[] {
  return Array.from({ length: MIDI_NOTES }, (_, key) => {
    const name = nameOfKey(key);
    const saying = (...facts: string[]): string => [`Key ${key} (${name})`, ...facts].join(", ");
    if (key < map.firstNote || key > map.lastNote) return { name, idle: "outside", words: saying("not retuned") };
    const unfolded = degreeOfKey(map, key, pitches?.length);
    if (unfolded === null) return { name, idle: "silent", words: saying("silent") };
    if (!pitches?.length) {
      const written = map.degrees[entryOfKey(map, key) ?? -1] ?? unfolded;
      return { name, degree: written, words: saying(`degree ${written}`) };
    }

    const degree = splitDegree(unfolded, pitches.length).within;
    const pitch = degree === 0 ? "1/1" : showSize(pitches[degree - 1]!, settings);
    const hz = frequencyOfKey(map, pitches, key);
    if (!hz || !Number.isFinite(hz)) return { name, degree, words: saying(`degree ${degree}`, pitch) };
    const { steps, deviation } = nearestStep(1200 * Math.log2(hz / A4.hz), 12);
    const nearest = nameOfKey(A4.key + steps);
    const cents = signed(Math.round(deviation));
    return {
      name,
      degree,
      hz,
      hertz: shortHertz(hz),
      offset: nearest === name ? `${cents}¢` : `${nearest} ${cents === "0" ? "" : cents}`.trimEnd(),
      words: saying(`degree ${degree}`, pitch, showHertz(hz), showOffset(nearest, deviation, settings)),
    };
  });
}

/** Undefined in a linear map, which has no entries. */
export function entryOfKey(map: Keymap, key: number): number | undefined {
  return map.size > 0 ? placeOfKey(map, key).entry : undefined;
}

const A4 = { key: 69, hz: 440 };

/** In the six or so letters that fit on a black key. */
function shortHertz(hz: number): string {
  if (hz < 0.1 || hz >= 1e6) return hz.toExponential(0);
  return hz.toFixed(hz < 1000 ? 2 : hz < 10_000 ? 1 : 0);
}
