import type { JSX } from "preact";
import { useId } from "preact/hooks";
import { WORDS } from "./glossary";

/** `mediant`: any word of the glossary. The group makes `split` keep it. */
const KNOWN_WORD = new RegExp(`\\b(${Object.keys(WORDS).join("|")})\\b`);

/** A word that shows its meaning under the mouse, and when the Tab key reaches it. */
export function Term({ word, meaning }: { word: string; meaning: string }): JSX.Element {
  const id = useId();
  const leaveOnEscape = ({ key, currentTarget }: JSX.TargetedKeyboardEvent<HTMLElement>): void => {
    if (key === "Escape") currentTarget.blur();
  };
  return (
    <>
      <span class="term" tabIndex={0} aria-describedby={id} onKeyDown={leaveOnEscape}>
        {word}
      </span>
      <span id={id} role="tooltip">
        {meaning}
      </span>
    </>
  );
}

/** A caption in which the words of the glossary explain themselves. */
export function Explained({ text }: { text: string }): JSX.Element {
  const pieces = text.split(KNOWN_WORD);
  const isWord = (index: number): boolean => index % 2 === 1;
  return (
    <>
      {pieces.map((piece, index) =>
        isWord(index) ? <Term key={index} word={piece} meaning={WORDS[piece]!} /> : piece,
      )}
    </>
  );
}
