import type { Fraction } from "../../../math/fraction";
import { malformed } from "../malformed";
import { type ColorParts, ratioOf } from "./parts";
import { STEMS, colorSyllable, multipliers } from "./syllables";

/** `descending ilo 4th`: direction, word, degree. */
const SPOKEN = /^(descending )?i?(\S+) (-?\d+)(?:sn|st|nd|rd|th|ve)$/;

/** Takes any grouping of the colours: `biruyo -2nd` and `ruruyoyo -2nd` are both 50/49. */
export function readColorSpoken(name: string): Fraction {
  const match = SPOKEN.exec(name);
  if (!match) throw malformed(`"${name}" is not a colour and a degree, as "yo 3rd" is.`);
  const [, descending, word = "", degree] = match;
  const parts: ColorParts = { descending: !!descending, octaves: 0, magnitude: 0, colors: [], degree: Number(degree) };
  let rest = word;
  let count = 1;
  let endsInColor = false;
  const take = (syllable: string | undefined): boolean => {
    if (!syllable || !rest.startsWith(syllable)) return false;
    rest = rest.slice(syllable.length);
    return true;
  };
  const primes = ["5", "7", ...Object.keys(STEMS)].map(BigInt);
  const colors = primes.flatMap((prime) => [1, -1].map((sign) => ({ prime, sign })));
  while (rest !== "") {
    const color = colors.find(({ prime, sign }) => take(colorSyllable(prime, sign > 0)));
    if (color) parts.colors.push({ prime: color.prime, exponent: color.sign * count });
    endsInColor = color !== undefined || take("wa");
    if (endsInColor) continue;
    const factor = multipliers().find(([, said]) => take(said))?.[0];
    if (factor) {
      count *= factor;
      continue;
    }
    if (take("co")) parts.octaves += count;
    else if (take("la")) parts.magnitude += count;
    else if (take("sa")) parts.magnitude -= count;
    else if (!take("-a") && !take("-")) throw malformed(`"${rest}" starts with no colour syllable.`);
    count = 1;
  }
  if (!endsInColor) throw malformed(`"${word}" does not end in a colour, such as wa or yo.`);
  return ratioOf(parts);
}
