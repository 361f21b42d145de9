/** Each prime's consonants: `o` follows for the numerator, `u` for the denominator, `e` for a multiplier. */
export const STEMS: Record<string, string> = {
  11: "l",
  13: "th",
  17: "s",
  19: "n",
  23: "tweth",
  29: "twen",
  31: "thiw",
  37: "this",
  41: "fow",
  43: "foth",
  47: "fos",
  53: "fith",
  59: "fin",
  61: "siw",
  67: "sis",
};
const SMALL_MULTIPLIERS: Record<string, string> = { 2: "bi", 3: "tri", 4: "quad", 5: "quin", 7: "sep" };

export function colorSyllable(prime: bigint, over: boolean): string | undefined {
  if (prime === 5n) return over ? "yo" : "gu";
  if (prime === 7n) return over ? "zo" : "ru";
  const stem = STEMS[`${prime}`];
  return stem && stem + (over ? "o" : "u");
}

/** The factors that have a word, rising, each with its word. */
export function multipliers(): [number, string][] {
  const large = Object.entries(STEMS).map(([prime, stem]): [string, string] => [prime, `${stem}e`]);
  return [...Object.entries(SMALL_MULTIPLIERS), ...large].map(([factor, word]) => [Number(factor), word]);
}
