import { readPitchList } from "../pitch-list";
import type { Kind } from "./kind";

export const list: Kind = {
  label: "Pasted list",
  detail: "ratios, cents, steps, monzos, hertz or a chord",
  *make() {
    const prompt = "List the pitches, ending with the period. A bare number from 20 up is cents.";
    const pitches = readPitchList(yield { prompt, initial: "9/8, 5/4, 702c, 10\\12, 2", takesSelection: true });
    return { description: `A scale of ${pitches.length} listed pitches`, pitches };
  },
};
