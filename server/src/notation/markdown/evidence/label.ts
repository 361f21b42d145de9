import { hasWord, LETTER, pattern, words } from "../words/patterns";
import { fitsUnit, spelledOut, unitsNamedIn } from "../words/units";
import type { Context, Meaning } from "./context";

/** The name that the number is given: `a ratio of 1.5`, `frequency: 440.0`, `table 3.2`, `release=0.25`. */
export function label(context: Context): Meaning | undefined {
  const { value, places, candidate, block, after } = context;
  if (value === undefined) return undefined;
  const before = context.before.slice(-60);
  if (isSectionNumber(context) || NUMBERED().test(before) || (places === 0 && COUNTED().test(before))) return "other";
  const isCode = candidate.place === "code" || candidate.place === "code-span";
  const key = (isCode ? KEY_IN_CODE : KEY).exec(before)?.[1];
  const name = key ?? NAMED().exec(before)?.[1];
  const unit = name === undefined ? undefined : unitsNamedIn(name).find((named) => fitsUnit(value, named));
  const isCount = places === 0 && (COUNTS_SOMETHING().test(after) || (unit === "ratio" && isCode));
  const isVague = unit === "deviation" && !hasWord("cents", name!) && key === undefined;
  if (unit && !isCount && !isVague) return unit;
  if (key !== undefined && !OPENS_LIST.test(after) && hasWord("unrelated", spelledOut(key))) return "other";
  const mayBeVersion = block.kind !== "code" && places > 0 && places < 3 && value < 100;
  return mayBeVersion && isProductName(before) ? "other" : undefined;
}

/** The rest of `Example: 0, 203.9, 498.0` */
const OPENS_LIST = /^(?:, [\d.]+){2}/;
/** The start of `Fig. 3.2` or `equation (2.1)`. */
const NUMBERED = pattern(() => String.raw`${words("unrelated")}\.? ?\(?$`);
/** The start of `degree 7`. */
const COUNTED = pattern(() => String.raw`${words("counted")}\.? $`);
/** `base frequency:` and `offset =` */
const KEY = new RegExp(String.raw`((?:${LETTER}+ )?[^\s\d,;:=]+) ?[:=：] ?[≈±]?$`);
/** `"cents":`, `detune=` and `fromCents(` */
const KEY_IN_CODE = /([A-Za-z][\w-]*)["']? *(?:[:=] *["']?|\()$/;
/** `a frequency ratio of about` */
const NAMED = pattern(() => {
  const name = `(?:${words("frequency")} ?)?${words("ratio", "frequency", "cents")}`; // frequency ratio
  const links = String.raw`(?: ?${words("links")}\.?){0,4}`; // of about
  return String.raw`(?<![\d¢] ?)(${name})${links} ?[≈(]? ?$`;
});
/** The rest of `12 pipes` or `12音`. */
const COUNTS_SOMETHING = pattern(() => String.raw`^ (?!${words("links", "joiners")})${LETTER}{3}|^[^\0-ӿ、。）で]`);

/** The name in `MuseScore 3.6`. */
const LAST_WORD = /\p{L}+(?= $)/u;
/** `Scala` has one. */
const CAPITAL = /\p{Lu}/u;
/** `MuseScore` has one. */
const INNER_CAPITAL = /.\p{Lu}/u;
/** What a sentence follows: `It ends. ` or `> - ` */
const SENTENCE_START = /(?:^|\n|[.!?:] )[\s>#+(-]*$/;

/** `MuseScore 3.6`: a capital that no sentence's start explains. */
function isProductName(before: string): boolean {
  const word = LAST_WORD.exec(before);
  if (!word || !CAPITAL.test(word[0]) || MUSICAL_NAME.test(word[0]) || hasWord("size", word[0])) return false;
  const opensSentence = SENTENCE_START.test(before.slice(0, word.index));
  return !opensSentence || INNER_CAPITAL.test(word[0]);
}

/** `Bb`, `Fis`, `Pythagorean` */
const MUSICAL_NAME = /^(?:[A-H](?:b|is|es)?|Pythagorean|Ptolemaic|Just|Sixth|Octave|JI|ET|TET|EDO)$/;

/** The marks before the number in `## 2.1 Fifths`. */
const LINE_START = /(?:^|\n)[\s>#[]*$/;
/** The rest of the heading `1.5 as a ratio`, or no rest at all. */
const SUBJECT_OF_HEADING = /^ *(?:$|\n|is\b|as\b|vs\b|=|≈)/;
/** The rest of `2.1 Fifths` or `2.1) fifths`. */
const TITLE_AHEAD = /^(?:[.)] | \p{Lu}\p{Ll}| ?[^\0-ӿ→≈—–])/u;

function isSectionNumber({ before, after, block, cell, places, value }: Context): boolean {
  if (cell || block.kind === "code" || places > 2 || value! >= 30 || !LINE_START.test(before)) return false;
  if (block.kind === "heading") return !SUBJECT_OF_HEADING.test(after);
  return TITLE_AHEAD.test(after);
}
