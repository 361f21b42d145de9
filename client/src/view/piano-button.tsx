import type { JSX } from "preact";
import type { PianoKey } from "../../../server/src/protocol";

interface ButtonProps {
  pianoKey: PianoKey;
  /** Semitones above C. */
  place: number;
  isMiddle: boolean;
  isReference: boolean;
  isSelected: boolean;
  isTabStop: boolean;
  onPress: () => void;
}

/** Where each key from C is centred, in white keys. A black key lies between two. */
const CENTRES = [0.5, 1, 1.5, 2, 2.5, 3.5, 4, 4.5, 5, 5.5, 6, 6.5];

export function PianoButton(props: ButtonProps): JSX.Element {
  const { pianoKey, place, isMiddle, isReference, isSelected } = props;
  const { name, degree, hertz, offset, idle, words } = pianoKey;
  const centre = CENTRES[place]!;
  const classes = ["piano-key", Number.isInteger(centre) ? "black" : "white", idle, isSelected && "selected"];
  const label = [words, isMiddle && "middle note", isReference && "reference note"].filter(Boolean).join(", ");
  return (
    <button
      class={classes.filter(Boolean).join(" ")}
      style={{ "--centre": centre }}
      title={label}
      aria-current={isSelected}
      tabIndex={props.isTabStop ? 0 : -1}
      onClick={props.onPress}
    >
      <span class="spoken">{label}</span>
      {place === 0 && (
        <span class="name" aria-hidden="true">
          {name}
        </span>
      )}
      <span class="tags" aria-hidden="true">
        {isMiddle && <span class="tag middle">mid</span>}
        {isReference && <span class="tag reference">ref</span>}
      </span>
      <b aria-hidden="true">{idle === "silent" ? "×" : degree}</b>
      <span aria-hidden="true">{idle ?? hertz}</span>
      <span aria-hidden="true">{offset}</span>
    </button>
  );
}
