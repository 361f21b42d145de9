import { circleOfFifths, type Offset } from "../../../theory/scale/temper";
import { askChoice } from "../../../model/interview";
import { CIRCLE, readFifths } from "./fifths-text";
import type { Kind } from "./kind";
import { spellTempering } from "./tempering";

export const fifths: Kind = {
  label: "Temperament by its fifths",
  detail: "Werckmeister, Kirnberger, Vallotti and others, or your own",
  *make() {
    const chosen = yield* askChoice("Which temperament? Its fifths can be changed next.", STARTS);
    const prompt =
      "Temper fifths by parts of a comma (P Pythagorean, S syntonic) or by cents (-2c). " +
      'Those left out are pure, and those marked "rest" share what closes the circle. 1/1 is C.';
    const typed = (yield { prompt, initial: chosen.recipe }).trim();
    const circle = readFifths(typed);
    const isHistorical = chosen !== STARTS.own && typed === chosen.recipe;
    return {
      description: isHistorical ? `${chosen.label} temperament, on C` : "A temperament of twelve fifths, on C",
      comments: spellRuns(circle),
      pitches: circleOfFifths(circle),
    };
  },
};

interface Start {
  label: string;
  detail: string;
  recipe: string;
}

const STARTS: Record<string, Start> = {
  own: {
    label: "Your own",
    detail: "fifths by name, or a list of all twelve",
    recipe: "C-G-D-A-E -1/5 P, E-B-F# rest",
  },
  werckmeister3: historical("Werckmeister III", "C-G-D-A -1/4 P, B-F# -1/4 P"),
  werckmeister4: historical("Werckmeister IV", "Bb-F and C-G and D-A and E-B and F#-C# -1/3 P, G#-Eb-Bb +1/3 P"),
  werckmeister5: historical("Werckmeister V", "F-C and D-A-E and F#-C#-G# -1/4 P, G#-Eb +1/4 P"),
  kirnberger3: historical("Kirnberger III", "C-G-D-A-E -1/4 S, F#-C# -1 schisma"),
  vallotti: historical("Vallotti", "F-C-G-D-A-E-B -1/6 P"),
  young2: historical("Young II", "C-G-D-A-E-B-F# -1/6 P"),
  neidhardt1: historical("Neidhardt I", "C-G-D-A-E -1/6 P, E-B-F# and G#-Eb-Bb -1/12 P"),
  kellner: historical("Kellner", "C-G-D-A-E -1/5 P, B-F# -1/5 P"),
  barnes: historical("Barnes", "F-C-G-D-A-E -1/6 P, B-F# -1/6 P"),
};

function historical(label: string, recipe: string): Start {
  return { label, detail: recipe, recipe };
}

/** A line for each run of like fifths: "C-G-D-A less 1/4 Pythagorean comma". */
function spellRuns(circle: Offset[]): string[] {
  const runs: { notes: string[]; words: string }[] = [];
  for (const [index, offset] of circle.entries()) {
    const words = spellTempering(offset);
    if (runs.at(-1)?.words !== words) runs.push({ notes: [CIRCLE[index]!], words });
    runs.at(-1)!.notes.push(CIRCLE[(index + 1) % 12]!);
  }
  return runs.map(({ notes, words }) => `${notes.join("-")} ${words}`);
}
