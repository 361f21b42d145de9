import { readScale, wholeScale } from "../notation/scl/scale";
import { failuresOf } from "./failures";
import { MODELS } from "./index";

/** Whether every synth plays this pitch line as it is meant. */
export function isPortablePitch(line: string): boolean {
  const scale = readScale(`A scale\n2\n${line}\n2/1\n`);
  const pitches = wholeScale(scale);
  return !!pitches && Object.values(MODELS).every((synth) => failuresOf(synth, { scale, pitches }).length === 0);
}
