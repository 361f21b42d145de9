import { ratioNamed } from "../../theory/name-lookup";

/** Slips and other notations, rewritten as ours. Each works on the result of those before it, the safest first. The comment is what it mends. */
export const REWRITES: ((text: string) => string)[] = [
  // ３／２, –14c
  (text) => text.replace(/[！-～]/g, (wide) => wide.normalize("NFKC")).replace(/[–—‑]/g, "-"),
  // ~3/2, `3/2`, 3/2 = ?
  (text) => text.replace(/^(?:[=~≈`$]|what is )+|[=?`$;,.\s]{1,9}$/gi, (end) => (end === "..." ? end : "")),
  // 3/2 in cents
  (text) => text.replace(/\s+(?:in|to|as)\s+(?:an? )?(?:cents?|ratio|fraction|decimal|monzo|hz)$/i, ""),
  // cents(3/2)
  (text) => text.replace(/^(?:cents|ratio)\((.*)\)$/i, "$1"),
  // 1.333...
  (text) => text.replace(/\.(\d*?)(\d+?)\2+(?:\.{3}|…)/g, ".$1($2)"),
  // \frac{3}{2}, 2^{7/12}
  (text) =>
    text
      .replace(/\\frac\{(\w+)\}\{(\w+)\}/g, "($1/$2)")
      .replaceAll("{", "(")
      .replaceAll("}", ")"),
  // Math.log2(3), LOG2(3), log₂(3), log2 3/2
  (text) =>
    text
      .replace(/\b(?:math|np)\./gi, "")
      .replace(/\b(?:log|ln|sqrt)[_₀-₉\d]*/gi, (name) => name.normalize("NFKC").replace("_", "").toLowerCase()),
  (text) => text.replace(/\b(log2|log10|log|ln|sqrt) ([\d./]+)/g, "$1($2)"),
  // pow(2, 7/12)
  (text) => text.replace(/\bpow\(([^(),]+),\s*([^(),]+)\)/g, "($1)^($2)"),
  // 12√2, 12th root of 2
  (text) => text.replace(/(\d+)(?:√|(?:st|nd|rd|th) root of )(\d+)/g, "$2^(1/$1)"),
  // 3/2 x 4/3, 1200 log2(3/2)
  (text) =>
    text.replace(/(?<=[\d)])\s*x\s*(?=[\d(l])/gi, " * ").replace(/(?<=\b\d+|\))\s*(?=log|ln|sqrt|√|\()/g, " * "),
  // 7 steps of 12edo, 7/12edo, 7\12-TET
  (text) => text.replace(/(\d+)\s*(?:[/\\]|(?:steps?|degrees?) (?:of|in))\s*(\d+)[-\s]?(?:edo|t?et)\b/gi, "$1\\$2"),
  // 3/2 in 19edo
  (text) => text.replace(/^(.+) in (\d+)[-\s]?(?:edo|t?et)$/i, "stepCount($1, 1\\$2)"),
  // edo19, 19 equal temperament
  (text) => text.replace(/^edo[-\s(]?(\d+)\)?$|^(\d+)[-\s](?:tone[-\s])?equal(?: temperament)?$/i, "$1$2edo"),
  // 330Hz to 440Hz
  (text) => text.replace(/^(?:from )?(.+hz) to (.+hz)$/i, "between($1, $2)"),
  // 1.2kHz, A4 = 440Hz
  (text) => text.replace(/(\d)\s*khz/gi, "$1e3Hz").replace(/^[A-G]\d?\s*=\s*([\d.]+)\s*(?:hz)?$/i, "$1Hz"),
  // E4^5, C#4, vE4\22
  (text) => text.replace(/^[\^v]*[A-G][#bx♯♭♮]*\d(?:[\^_\\][\d^_,h]+)?$/, 'note("$&")'),
  // yo 3rd
  (text) => text.replace(/^[a-z -]+[aou] -?\d+(?:sn|nd|rd|th|ve)$/, 'parse("$&")'),
  // quarter-comma meantone
  (text) =>
    text
      .replace(/\bquarter(?=[- ]comma)/i, "1/4")
      .replace(/^(\d+\/\d+)[- ]comma (?:meantone(?: fifth)?|fifth)$/i, "3/2 / (81/80)^($1)"),
  // 1/4 comma, 12 fifths
  (text) => text.replace(/(\d+\/\d+|\d+|[¼-¾⅐-⅞])[-\s](?:of an? )?([a-z]+(?: [a-z]+)*)/gi, namedPower),
  // fifth-fourth
  (text) => text.replace(/(?<=[a-z])-(?=[a-z])/gi, " - "),
  // (1 + sqrt(5))/2
  (text) => text.replace(/\(1\s*\+\s*(?:sqrt\(5\)|√5)\)\s*\/\s*2|golden ratio/i, "phi"),
  // major triad, minor chord, third
  (text) => text.replace(/^major (?:triad|chord)$/i, "4:5:6").replace(/^minor (?:triad|chord)$/i, "10:12:15"),
  (text) => text.replace(/^(?:second|third|sixth|seventh|ninth)$/i, "major $&"),
  // 9/4 mod 2, 9/4 reduced
  (text) =>
    text.replace(/^(.+) (?:mod ([\d/]+)|(?:octave[- ])?reduced)$/i, (_, x, period = "2") => `reduce(${x}, ${period})`),
  // 3/2 up an octave
  (text) => text.replace(/ (?:up|plus) (?:an? )?/gi, " * ").replace(/ (?:down|minus|less) (?:an? )?/gi, " / "),
  // 3/2 vs 7\12
  (text) => text.replace(/^([^=(]+?)\s*(?:=| vs\.? )\s*([^=]+)$/i, "deviation($1, $2)"),
  // 1 1/2
  (text) =>
    text.replace(/^(\d) (\d{1,4})\/(\d{1,4})$/, (_, whole, p, q) => `${Number(whole) * Number(q) + Number(p)}/${q}`),
  // 1,5
  (text) => text.replace(/(?<![\d,./])(\d+),(\d+)(?![\d,./])/g, "$1.$2"),
  // 4 5 6, 4-5-6, 1/1, 5/4, 3/2
  (text) => (/^[1-9][\d./]*(?:(?:,\s*|\s+|-)[\d./]+){2,}$/.test(text) ? text.replace(/,\s*|\s+|-/g, ":") : text),
  // 702 - 700, 3/2 + 14, 3/2 + 4/3
  (text) => text.replace(/^(\d{2,}(?:\.\d+)?)(\s*[-+]\s*[\d.]+)$/, "$1c$2c"),
  (text) => text.replace(/^(\d+\/\d+|[\d.]+c)(\s*[-+]\s*[\d.]+)$/, "$1$2c"),
  (text) => text.replace(/(?<=[\d)z])\s*([-+])\s*(?=\d+\/\d)/g, (_, sign) => (sign === "+" ? " * " : " / ")),
  // [-4 4 -1], (3/2
  (text) => text.replace(/^[[|]([-\d\s]+)[\]|]?$/, "[$1>"),
  closeBrackets,
  // 3//2, 3/2 *
  (text) => text.replace(/([/\\])\1/g, "$1").replace(/[-+*/^:\\]$/, ""),
];

function namedPower(whole: string, count: string, words: string): string {
  const name = [words, words.replace(/s$/, "")].find((candidate) => ratioNamed(candidate));
  if (!name || name === "octave") return whole;
  return `(${name})^${count.includes("/") ? `(${count})` : count}`;
}

function closeBrackets(text: string): string {
  const open = text.split("(").length - text.split(")").length;
  return open > 0 ? text + ")".repeat(open) : "(".repeat(-open) + text;
}
