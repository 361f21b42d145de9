import { NAMED_RATIOS } from "./names";

/** Names that the table does not list, and what it calls the same ratio. */
const SYNONYMS: Record<string, string> = {
  prime: "unison",
  "perfect unison": "unison",
  comma: "syntonic comma",
  "Didymus comma": "syntonic comma",
  "comma of Didymus": "syntonic comma",
  "Didymean comma": "syntonic comma",
  "Ptolemaic comma": "syntonic comma",
  "ditonic comma": "Pythagorean comma",
  "comma of Pythagoras": "Pythagorean comma",
  diesis: "lesser diesis",
  limma: "Pythagorean limma",
  leimma: "Pythagorean limma",
  "Pythagorean minor second": "Pythagorean limma",
  apotome: "Pythagorean apotome",
  tone: "major whole tone",
  "whole tone": "major whole tone",
  "whole step": "major whole tone",
  "major tone": "major whole tone",
  "Pythagorean whole tone": "major whole tone",
  "Pythagorean major second": "major whole tone",
  "minor tone": "minor whole tone",
  "neutral second": "undecimal neutral second",
  "neutral third": "undecimal neutral third",
  "neutral sixth": "undecimal neutral sixth",
  "neutral seventh": "undecimal neutral seventh",
  fourth: "perfect fourth",
  "Pythagorean fourth": "perfect fourth",
  "septimal tritone": "lesser septimal tritone",
  "just tritone": "just augmented fourth",
  fifth: "perfect fifth",
  "Pythagorean fifth": "perfect fifth",
  "natural seventh": "harmonic seventh",
  "septimal minor seventh": "harmonic seventh",
  "perfect octave": "octave",
  eleventh: "perfect eleventh",
  twelfth: "tritave",
};

export const INTERVAL_NAMES: readonly string[] = [
  ...NAMED_RATIOS.flatMap(({ names }) => names),
  ...Object.keys(SYNONYMS),
];

/** The ratio that has this name, in any case and with any hyphens: `3/2` for "Perfect-5th". */
export function ratioNamed(name: string): string | undefined {
  const [, before, after] = HARMONIC.exec(name) ?? [];
  if (before ?? after) return `${before ?? after}/1`;
  const key = nameKey(name);
  const bare = key.startsWith("just") ? key.slice("just".length) : key;
  return find(key) ?? find(`just${key}`) ?? find(bare);
}

/** What all spellings of a name share. */
export function nameKey(name: string): string {
  const plain = name.toLowerCase().normalize("NFD").replace(ACCENT_OR_POSSESSIVE, "");
  const words = plain.split(BETWEEN_WORDS);
  return words.map((word) => FULL_WORDS.get(word) ?? word).join("");
}

/** `7th harmonic`, `harmonic 7` */
const HARMONIC = /^(\d+)(?:st|nd|rd|th)[-\s](?:harmonic|partial)$|^harmonic (\d+)$/i;
/** The dots of "Würschmidt", the end of "Archytas's". */
const ACCENT_OR_POSSESSIVE = /\p{M}|['’]s?/gu;
/** The blank and the hyphen of "septimal third-tone". */
const BETWEEN_WORDS = /[-\s]+/;

const FULL_WORDS = new Map(
  Object.entries({
    "2nd": "second",
    "3rd": "third",
    "4th": "fourth",
    "5th": "fifth",
    "6th": "sixth",
    "7th": "seventh",
    "9th": "ninth",
    "10th": "tenth",
    "11th": "eleventh",
    "12th": "twelfth",
    maj: "major",
    min: "minor",
    aug: "augmented",
    dim: "diminished",
    pyth: "pythagorean",
    pure: "just",
    wuerschmidt: "wurschmidt",
  }),
);

let ratiosByKey: Map<string, string> | undefined;

function find(key: string): string | undefined {
  ratiosByKey ??= indexNames();
  return ratiosByKey.get(key);
}

function indexNames(): Map<string, string> {
  const ratios = new Map<string, string>();
  for (const { ratio, names } of NAMED_RATIOS) {
    for (const name of names) ratios.set(nameKey(name), ratio);
  }
  for (const [synonym, name] of Object.entries(SYNONYMS)) ratios.set(nameKey(synonym), ratios.get(nameKey(name))!);
  return ratios;
}
