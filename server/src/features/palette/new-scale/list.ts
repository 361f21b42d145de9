import { Interval } from "../../../math/interval";
import { askChoice } from "../../../model/interview";
import { readPitchList } from "../pitch-list";
import { readFrequencyTable } from "./frequency-table";
import type { Kind } from "./kind";

export const list: Kind = {
  label: "Pasted list",
  detail: "ratios, cents, steps, monzos, hertz or a chord",
  *make() {
    const prompt = "List the pitches, ending with the period. Frequencies take Hz; a bare number from 20 up is cents.";
    const text = yield { prompt, initial: "9/8, 5/4, 702c, 10\\12, 2", takesSelection: true };
    const table = readFrequencyTable(text);
    const pitches = table?.pitches ?? readPitchList(text);
    if (table && stopsAtSeventh(pitches)) {
      const { added } = yield* askChoice("The table stops short of the octave. Where does the scale repeat?", ENDINGS);
      pitches.push(...added);
    }
    const origin = table ? `, over ${table.first} Hz` : "";
    return { description: `A scale of ${pitches.length} listed pitches${origin}`, pitches };
  },
};

const ENDINGS = {
  octave: { label: "At the octave", detail: "add 2/1", added: [Interval.OCTAVE] },
  last: { label: "At the last frequency", detail: "as listed", added: [] },
};

/** As a book's table does, from C to B. */
function stopsAtSeventh(pitches: Interval[]): boolean {
  const { cents } = pitches.at(-1)!;
  return pitches.length >= 6 && cents > 950 && cents < 1175;
}
