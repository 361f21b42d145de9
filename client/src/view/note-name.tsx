import type { JSX } from "preact";
import type { ViewNote } from "../../../server/src/protocol";
import { rowOfSigns } from "./accidentals";

export type Anchor = "start" | "middle" | "end";

const CHARACTER_WIDTH = 7.6;
const LETTER_WIDTH = 9;
const TEXT_HEIGHT = 15;
const SIGN_HEIGHT = 22;
const SHARE_BEFORE_ORIGIN = { start: 0, middle: 0.5, end: 1 };

/** A label at the origin of a picture: its accidentals where it has them, and otherwise its text. */
export function Caption({ note, anchor }: { note: ViewNote; anchor: Anchor }): JSX.Element {
  if (!note.engraved) return <text text-anchor={anchor}>{note.text}</text>;
  const { signs, width } = rowOfSigns(note.engraved.signs);
  const left = leftEdge(note, anchor);
  return (
    <g class="engraved" transform={`translate(${left.toFixed(2)})`}>
      <title>{note.text}</title>
      {signs.map(({ path, transform }) => (
        <path key={transform} class="sign" d={path} transform={transform} />
      ))}
      <text x={width + LETTER_WIDTH / 2}>{note.engraved.letter}</text>
    </g>
  );
}

export function captionWidth({ text, engraved }: ViewNote): number {
  return engraved ? rowOfSigns(engraved.signs).width + LETTER_WIDTH : CHARACTER_WIDTH * text.length;
}

export function captionHeight({ engraved }: ViewNote): number {
  return engraved ? SIGN_HEIGHT : TEXT_HEIGHT;
}

export function leftEdge(note: ViewNote, anchor: Anchor): number {
  return -captionWidth(note) * SHARE_BEFORE_ORIGIN[anchor];
}

/** A note among ordinary text. Its text stands beside its signs, and is what a screen reader gets. */
export function InlineNote({ note }: { note: ViewNote }): JSX.Element {
  if (!note.engraved) return <>{note.text}</>;
  const width = Math.max(44, captionWidth(note) + 2);
  return (
    <>
      <svg class="inline-note" width={width} height={18} viewBox={`${1 - width} -9 ${width} 18`} aria-hidden="true">
        <Caption note={note} anchor="end" />
      </svg>
      <span class="quiet">{note.text}</span>
    </>
  );
}
