import { LANGUAGES, type Language } from "./languages";

export type Topic = keyof Language;

/** A letter of a script that puts spaces between its words: Latin, Greek or Cyrillic. */
export const LETTER = "[A-Za-zÀ-ÖØ-öø-ɏͰ-ӿ]";

/** A pattern for any whole word of these topics, in any language. It needs the flag `i`. */
export function words(...topics: Topic[]): string {
  const entries = Object.values(LANGUAGES).flatMap((language) =>
    topics.flatMap((topic) => language[topic]?.split(", ") ?? []),
  );
  const longestFirst = [...new Set(entries)].sort((a, b) => b.length - a.length);
  const isSpaced = new RegExp(LETTER);
  const spaced = longestFirst
    .filter((word) => isSpaced.test(word))
    .map((word) => word.replaceAll("*", `${LETTER}{0,20}`));
  const unspaced = longestFirst.filter((word) => !isSpaced.test(word));
  return `(?:${[`(?<!${LETTER})(?:${spaced.join("|")})(?!${LETTER})`, ...unspaced].join("|")})`;
}

/** A regular expression that is built when it is first used. */
export function pattern(source: () => string, flags: string = "i"): () => RegExp {
  let built: RegExp | undefined;
  return () => (built ??= new RegExp(source(), flags));
}

export function hasWord(topic: Topic, text: string): boolean {
  if (!searches.has(topic)) searches.set(topic, new RegExp(words(topic), "i"));
  return searches.get(topic)!.test(text);
}

const searches = new Map<Topic, RegExp>();
