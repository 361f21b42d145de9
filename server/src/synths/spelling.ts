import type { Interval } from "../math/interval";
import { readKeymap, toKeymap } from "../notation/keymap";
import { readScale, wholeScale } from "../notation/scl/scale";
import { failuresOf } from "./failures";
import { MODELS } from "./index";
import type { Pair } from "./pair";
import type { SynthFile } from "./synth";

/** Whether every synth plays this pitch line as it is meant. */
export function isPortablePitch(line: string): boolean {
  const scale = readScale(`A scale\n2\n${line}\n2/1\n`);
  const pitches = wholeScale(scale);
  return !!pitches && failingSynths({ scale, pitches }) === 0;
}

/** Of several valid texts for one map, the first that the fewest synths fail on. */
export function mostPortableMap(texts: string[], scale: SynthFile, pitches: Interval[]): string {
  const counts = texts.map((text) => {
    const file = readKeymap(text);
    return failingSynths({ scale, pitches, map: { file, meant: toKeymap(file)! } });
  });
  return texts[counts.indexOf(Math.min(...counts))]!;
}

function failingSynths(pair: Pair): number {
  return Object.values(MODELS).filter((synth) => failuresOf(synth, pair).length > 0).length;
}
