import { LANGUAGES, type Language } from "./languages";

export type Topic = keyof Language;

/** A letter of a script that puts spaces between its words: Latin, Greek or Cyrillic. */
export const LETTER = "[A-Za-zÀ-ÖØ-öø-ɏͰ-ӿ]";
/** `cents` or `центы`, but not `音分`. */
const SPACED = new RegExp(LETTER);

/** A pattern for any whole word of these topics, in any language. It needs the flag `i`. */
export function words(...topics: Topic[]): string {
  const entries = Object.values(LANGUAGES).flatMap((language) =>
    topics.flatMap((topic) => language[topic]?.split(", ") ?? []),
  );
  const longestFirst = [...new Set(entries)].sort((a, b) => b.length - a.length);
  const spaced = longestFirst.filter((word) => SPACED.test(word));
  const unspaced = longestFirst.filter((word) => !SPACED.test(word));
  const anySpaced = spaced.join("|").replaceAll("*", `${LETTER}{0,20}`);
  const wholeWord = `(?<!${LETTER})(?:${anySpaced})(?!${LETTER})`;
  return `(?:${[wholeWord, ...unspaced].join("|")})`;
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
