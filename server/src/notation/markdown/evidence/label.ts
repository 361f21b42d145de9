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
  return block.kind !== "code" && places > 0 && places < 3 && value < 100 && isProductName(before)
    ? "other"
    : undefined;
}

/** The rest of `Example: 0, 203.9, 498.0` */
const OPENS_LIST = /^(?:, [\d.]+){2}/;
const NUMBERED = pattern(() => String.raw`${words("unrelated")}\.? ?\(?$`);
const COUNTED = pattern(() => String.raw`${words("counted")}\.? $`);
/** `base frequency:` and `offset =` */
const KEY = new RegExp(String.raw`((?:${LETTER}+ )?[^\s\d,;:=]+) ?[:=：] ?[≈±]?$`);
/** `"cents":`, `detune=` and `fromCents(` */
const KEY_IN_CODE = /([A-Za-z][\w-]*)["']? *(?:[:=] *["']?|\()$/;
/** `a frequency ratio of about` */
const NAMED = pattern(
  () =>
    String.raw`(?<![\d¢] ?)((?:${words("frequency")} ?)?${words("ratio", "frequency", "cents")})(?: ?${words("links")}\.?){0,4} ?[≈(]? ?$`,
);
const COUNTS_SOMETHING = pattern(() => String.raw`^ (?!${words("links", "joiners")})${LETTER}{3}|^[^\0-ӿ、。）で]`);

/** `MuseScore 3.6`: a capital that no sentence's start explains. */
function isProductName(before: string): boolean {
  const word = /\p{L}+(?= $)/u.exec(before);
  if (!word || !/\p{Lu}/u.test(word[0]) || MUSICAL_NAME.test(word[0]) || hasWord("size", word[0])) return false;
  const opensSentence = /(?:^|\n|[.!?:] )[\s>#+(-]*$/.test(before.slice(0, word.index));
  return !opensSentence || /.\p{Lu}/u.test(word[0]);
}

const MUSICAL_NAME = /^(?:[A-H](?:b|is|es)?|Pythagorean|Ptolemaic|Just|Sixth|Octave|JI|ET|TET|EDO)$/;

function isSectionNumber({ before, after, block, cell, places, value }: Context): boolean {
  if (cell || block.kind === "code" || places > 2 || value! >= 30 || !/(?:^|\n)[\s>#[]*$/.test(before)) return false;
  if (block.kind === "heading") return !/^ *(?:$|\n|is\b|as\b|vs\b|=|≈)/.test(after);
  return /^(?:[.)] | \p{Lu}\p{Ll}| ?[^\0-ӿ→≈—–])/u.test(after);
}
