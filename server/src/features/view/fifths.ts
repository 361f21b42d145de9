import { amountInWords } from "../../theory/structure/commas";
import type { Recipe } from "../../theory/structure/recipe";
import type { CircleOfFifths, ViewFifth, ViewInterval } from "../../protocol";
import { showDeviation } from "../../model/wording";
import { commaKey, commaLabel, temperingOf } from "./commas";
import { keysByFifths, isWolf, type Key, type Reach } from "./keys";
import { noteByFifths } from "./spelling";
import type { TableRow } from "./table";

/** The tuner's picture of a temperament, if the scale is one. */
export function circleOfFifths(rows: TableRow[], recipe?: Recipe): CircleOfFifths | undefined {
  const keys = keysByFifths(rows, recipe);
  if (!keys) return undefined;
  const names = spelled(keys);
  const between = (index: number, fifths: number): string => `${names[index]}–${names[(index + fifths) % 12]}`;
  const temperings = keys.map(({ fifth }, index) => temperingOf(recipe, index, fifth.error));

  const fifthAt = (index: number): ViewFifth => {
    const { fifth } = keys[index]!;
    const tempering = temperings[index];
    const plain = described(`${isWolf(fifth) ? "Wolf fifth" : "Fifth"} ${between(index, 1)}`, fifth);
    const words = tempering ? `${plain.words}, ${amountInWords(tempering)}` : plain.words;
    return { ...plain, words, comma: tempering && commaLabel(tempering), isWolf: isWolf(fifth) };
  };

  return {
    keys: keys.map(({ degree, third }, index) => ({
      degree,
      name: names[index]!,
      fifth: fifthAt(index),
      third: described(`Major third ${between(index, 4)}`, third),
    })),
    caption: [
      "Outside, each fifth's distance from 3/2. Inside, that of each note's major third from 5/4, in cents.",
      ...commaKey(temperings),
      "1/1 is called C.",
    ].join(" "),
  };
}

/** Less than this rounds to 0.0¢. */
const PURE_CENTS = 0.05;

function described(title: string, { error, dyad }: Reach): ViewInterval {
  if (Math.abs(error) < PURE_CENTS) return { error: 0, short: "pure", words: `${title}: pure`, dyad };
  const short = showDeviation(error, { decimals: 1 }).slice(0, -1);
  return { error, short, words: `${title}: ${short.slice(1)}¢ ${error > 0 ? "wide" : "narrow"}`, dyad };
}

/** Counted in fifths from C, the notes that may be the last before the flats. */
const LAST_SHARP = { earliest: 5, usual: 8, latest: 10 };

/** Sharps give way to flats at a lone wolf, which is really a diminished sixth; else between G♯ and E♭. */
function spelled(keys: Key[]): string[] {
  const wolves = keys.flatMap(({ fifth }, index) => (isWolf(fifth) ? [index] : []));
  const { earliest, usual, latest } = LAST_SHARP;
  const wolf = wolves.length === 1 ? wolves[0]! : usual;
  const last = wolf >= earliest && wolf <= latest ? wolf : usual;
  return keys.map((_, index) => noteByFifths(index <= last ? index : index - 12));
}
