// Slips and other notations, rewritten as ours. Each comment shows what is mended, and the order is at the end.
import { ratioNamed } from "../../theory/name-lookup";

type Rewrite = (text: string) => string;

function replacing(pattern: RegExp, by: string | ((match: string, ...groups: string[]) => string)): Rewrite {
  return (text) => (typeof by === "string" ? text.replace(pattern, by) : text.replace(pattern, by));
}

/** Several as one step, with no trial between them. */
function together(...rewrites: Rewrite[]): Rewrite {
  return (text) => rewrites.reduce((result, rewrite) => rewrite(result), text);
}

// What surrounds the question

/** `３／２` */
const FULL_WIDTH = replacing(/[！-～]/g, (wide) => wide.normalize("NFKC"));
/** `–14c` */
const DASH = replacing(/[–—‑]/g, "-");
/** `~3/2`, `what is 3/2` or `3/2 = ?`, but not the dots of `1.333...` */
const PADDING = replacing(/^(?:[=~≈`$]|what is )+|[=?`$;,.\s]{1,9}$/gi, (end) => (end === "..." ? end : ""));
/** `3/2 in cents` */
const WANTED_UNIT = replacing(/\s+(?:in|to|as)\s+(?:an? )?(?:cents?|ratio|fraction|decimal|monzo|hz)$/i, "");
/** `cents(3/2)` */
const CONVERSION = replacing(/^(?:cents|ratio)\((.*)\)$/i, "$1");

// Mathematics as it is written elsewhere

/** `1.333...` */
const REPEATING_DECIMAL = replacing(/\.(\d*?)(\d+?)\2+(?:\.{3}|…)/g, ".$1($2)");
/** `\frac{3}{2}` */
const LATEX_FRACTION = replacing(/\\frac\{(\w+)\}\{(\w+)\}/g, "($1/$2)");
/** `2^{7/12}` */
const BRACES = replacing(/[{}]/g, (brace) => (brace === "{" ? "(" : ")"));
/** `Math.log2(3)` */
const LIBRARY_PREFIX = replacing(/\b(?:math|np)\./gi, "");
/** `LOG2(3)`, `log_2(3)` or `log₂(3)` */
const FUNCTION_SPELLING = replacing(/\b(?:log|ln|sqrt)[_₀-₉\d]*/gi, (name) =>
  name.normalize("NFKC").replace("_", "").toLowerCase(),
);
/** `log2 3/2` */
const BARE_ARGUMENT = replacing(/\b(log2|log10|log|ln|sqrt) ([\d./]+)/g, "$1($2)");
/** `pow(2, 7/12)` */
const POW = replacing(/\bpow\(([^(),]+),\s*([^(),]+)\)/g, "($1)^($2)");
/** `12√2` or `12th root of 2` */
const NTH_ROOT = replacing(/(\d+)(?:√|(?:st|nd|rd|th) root of )(\d+)/g, "$2^(1/$1)");
/** `3/2 x 4/3` */
const X_FOR_TIMES = replacing(/(?<=[\d)])\s*x\s*(?=[\d(l])/gi, " * ");
/** `1200 log2(3/2)` */
const IMPLIED_TIMES = replacing(/(?<=\b\d+|\))\s*(?=log|ln|sqrt|√|\()/g, " * ");
/** `(1 + sqrt(5))/2` */
const GOLDEN_RATIO = replacing(/\(1\s*\+\s*(?:sqrt\(5\)|√5)\)\s*\/\s*2|golden ratio/i, "phi");
/** `1 1/2` */
const MIXED_NUMBER = replacing(
  /^(\d) (\d{1,4})\/(\d{1,4})$/,
  (_, whole, p, q) => `${Number(whole) * Number(q) + Number(p)}/${q}`,
);
/** `1,5` */
const DECIMAL_COMMA = replacing(/(?<![\d,./])(\d+),(\d+)(?![\d,./])/g, "$1.$2");

// Music in words

/** `7 steps of 12edo`, `7/12edo` or `7\12-TET` */
const STEPS_OF_EDO = replacing(
  /(\d+)\s*(?:[/\\]|(?:steps?|degrees?) (?:of|in))\s*(\d+)[-\s]?(?:edo|t?et)\b/gi,
  "$1\\$2",
);
/** `3/2 in 19edo` */
const IN_EDO = replacing(/^(.+) in (\d+)[-\s]?(?:edo|t?et)$/i, "stepCount($1, 1\\$2)");
/** `edo19` or `19 equal temperament` */
const EDO_NAME = replacing(/^edo[-\s(]?(\d+)\)?$|^(\d+)[-\s](?:tone[-\s])?equal(?: temperament)?$/i, "$1$2edo");
/** `330Hz to 440Hz` */
const PITCH_TO_PITCH = replacing(/^(?:from )?(.+hz) to (.+hz)$/i, "between($1, $2)");
/** `1.2kHz` */
const KILOHERTZ = replacing(/(\d)\s*khz/gi, "$1e3Hz");
/** `A4 = 440Hz` */
const TUNED_NOTE = replacing(/^[A-G]\d?\s*=\s*([\d.]+)\s*(?:hz)?$/i, "$1Hz");
/** `E4^5`, `C#4` or `vE4\22` */
const NOTE_NAME = replacing(/^[\^v]*[A-G][#bx♯♭♮]*\d(?:[\^_\\][\d^_,h]+)?$/, 'note("$&")');
/** `yo 3rd` */
const SPOKEN_NAME = replacing(/^[a-z -]+[aou] -?\d+(?:sn|nd|rd|th|ve)$/, 'interval("$&")');
/** `quarter-comma` */
const QUARTER_COMMA = replacing(/\bquarter(?=[- ]comma)/i, "1/4");
/** `1/4-comma meantone` */
const MEANTONE_FIFTH = replacing(/^(\d+\/\d+)[- ]comma (?:meantone(?: fifth)?|fifth)$/i, "3/2 / (81/80)^($1)");
/** `1/4 comma` or `12 fifths` */
const COUNTED_NAME = replacing(/(\d+\/\d+|\d+|[¼-¾⅐-⅞])[-\s](?:of an? )?([a-z]+(?: [a-z]+)*)/gi, namedPower);
/** `fifth-fourth` */
const HYPHEN_FOR_MINUS = replacing(/(?<=[a-z])-(?=[a-z])/gi, " - ");
/** `major triad` */
const MAJOR_TRIAD = replacing(/^major (?:triad|chord)$/i, "4:5:6");
/** `minor chord` */
const MINOR_TRIAD = replacing(/^minor (?:triad|chord)$/i, "10:12:15");
/** `third` */
const NO_QUALITY = replacing(/^(?:second|third|sixth|seventh|ninth)$/i, "major $&");
/** `9/4 mod 2` or `9/4 reduced` */
const REDUCED = replacing(
  /^(.+) (?:mod ([\d/]+)|(?:octave[- ])?reduced)$/i,
  (_, interval, period = "2") => `reduce(${interval}, ${period})`,
);
/** `3/2 up an octave` */
const UP = replacing(/ (?:up|plus) (?:an? )?/gi, " * ");
/** `3/2 less a comma` */
const DOWN = replacing(/ (?:down|minus|less) (?:an? )?/gi, " / ");
/** `3/2 vs 7\12` */
const VERSUS = replacing(/^([^=(]+?)\s*(?:=| vs\.? )\s*([^=]+)$/i, "deviation($1, $2)");

function namedPower(whole: string, count: string, words: string): string {
  const singular = words.endsWith("s") ? words.slice(0, -1) : words;
  const name = [words, singular].find((candidate) => ratioNamed(candidate));
  if (!name || name === "octave") return whole;
  return `(${name})^${count.includes("/") ? `(${count})` : count}`;
}

// Our own notation, with a sign wrong or missing

/** What parts the notes of `4 5 6`, `4-5-6` or `1/1, 5/4, 3/2`. */
const BETWEEN_NOTES = replacing(/,\s*|\s+|-/g, ":");
/** `4 5 6` */
const LISTED_CHORD = replacing(/^[1-9][\d./]*(?:(?:,\s*|\s+|-)[\d./]+){2,}$/, BETWEEN_NOTES);
/** `702 - 700` */
const SUM_OF_BARE_CENTS = replacing(/^(\d{2,}(?:\.\d+)?)(\s*[-+]\s*[\d.]+)$/, "$1c$2c");
/** `3/2 + 14` */
const BARE_OFFSET = replacing(/^(\d+\/\d+|[\d.]+c)(\s*[-+]\s*[\d.]+)$/, "$1$2c");
/** `3/2 + 4/3` */
const SUM_OF_RATIOS = replacing(/(?<=[\d)z])\s*([-+])\s*(?=\d+\/\d)/g, (_, sign) => (sign === "+" ? " * " : " / "));
/** `[-4 4 -1]` */
const MONZO_BRACKETS = replacing(/^[[|]([-\d\s]+)[\]|]?$/, "[$1>");
/** `3//2` */
const DOUBLED_SLASH = replacing(/([/\\])\1/g, "$1");
/** `3/2 *` */
const LAST_OPERATOR = replacing(/[-+*/^:\\]$/, "");

/** `(3/2` or `3/2)` */
function balanceBrackets(text: string): string {
  const open = text.split("(").length - text.split(")").length;
  return open > 0 ? text + ")".repeat(open) : "(".repeat(-open) + text;
}

/** The safest first. Each works on the result of those before it, and the text is tried after each. */
export const REWRITES: Rewrite[] = [
  together(FULL_WIDTH, DASH),
  PADDING,
  WANTED_UNIT,
  CONVERSION,
  REPEATING_DECIMAL,
  together(LATEX_FRACTION, BRACES),
  together(LIBRARY_PREFIX, FUNCTION_SPELLING),
  BARE_ARGUMENT,
  POW,
  NTH_ROOT,
  together(X_FOR_TIMES, IMPLIED_TIMES),
  STEPS_OF_EDO,
  IN_EDO,
  EDO_NAME,
  PITCH_TO_PITCH,
  together(KILOHERTZ, TUNED_NOTE),
  NOTE_NAME,
  SPOKEN_NAME,
  together(QUARTER_COMMA, MEANTONE_FIFTH),
  COUNTED_NAME,
  HYPHEN_FOR_MINUS,
  GOLDEN_RATIO,
  together(MAJOR_TRIAD, MINOR_TRIAD),
  NO_QUALITY,
  REDUCED,
  together(UP, DOWN),
  VERSUS,
  MIXED_NUMBER,
  DECIMAL_COMMA,
  LISTED_CHORD,
  SUM_OF_BARE_CENTS,
  BARE_OFFSET,
  SUM_OF_RATIOS,
  MONZO_BRACKETS,
  balanceBrackets,
  together(DOUBLED_SLASH, LAST_OPERATOR),
];
