import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Piano, PianoKey } from "../../../server/src/protocol";
import { moveAmongButtons } from "./arrow-keys";
import { PianoButton } from "./piano-button";
import type { Player } from "./player";
import { Explained } from "./term";

interface PianoProps {
  piano: Piano;
  player: Player;
  isSelected: (key: PianoKey) => boolean;
  onSelect: (key: PianoKey) => void;
}

const OCTAVE = 12;
const HOW_TO_READ =
  "A key shows its degree, its hertz, and its cents from 12-EDO at A4 = 440 Hz, after the nearest note where that is not the key's own.";

/** The keys, an octave to a row so that each has room for its figures in a narrow pane. */
export function PianoPicture({ piano, player, isSelected, onSelect }: PianoProps): JSX.Element {
  const { keys, middle, reference } = piano;
  const home = middle && keys[middle.key] ? middle.key : 0;
  const [pressed, setPressed] = useState<number>();
  const box = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const row = box.current?.children[Math.floor(home / OCTAVE)];
    if (box.current && row instanceof HTMLElement) box.current.scrollTop = row.offsetTop;
  }, [home, keys.length]);

  const press = (key: PianoKey, note: number): void => {
    setPressed(note);
    if (key.hz) player.play([{ frequencies: [key.hz], seconds: 1, degree: key.degree }]);
    onSelect(key);
  };
  const button = (key: PianoKey, note: number): JSX.Element => (
    <PianoButton
      key={note}
      pianoKey={key}
      place={note % OCTAVE}
      isMiddle={note === middle?.key}
      isReference={note === reference?.key}
      isSelected={isSelected(key)}
      isTabStop={note === (pressed ?? home)}
      onPress={() => press(key, note)}
    />
  );
  const starts = keys.map((_, note) => note).filter((note) => note % OCTAVE === 0);

  return (
    <>
      {piano.notes.map((note) => (
        <p key={note} class="note" role="status">
          {note}
        </p>
      ))}
      {middle && reference && (
        <>
          <p class="piano-legend">
            <span>
              <span class="tag middle">mid</span> Middle note: {middle.words}
            </span>
            <span>
              <span class="tag reference">ref</span> Reference: {reference.words}
            </span>
          </p>
          <div ref={box} class="piano scroller" role="group" aria-label="Keyboard" onKeyDown={moveAmongButtons}>
            {starts.map((start) => (
              <div key={start} class="octave">
                {keys.slice(start, start + OCTAVE).map((key, place) => button(key, start + place))}
              </div>
            ))}
          </div>
          <p class="quiet">
            {piano.caption} <Explained text={HOW_TO_READ} />
          </p>
        </>
      )}
    </>
  );
}
