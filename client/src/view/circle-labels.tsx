import type { JSX } from "preact";
import type { ViewNote } from "../../../server/src/protocol";
import { labelTurns, thinned } from "./label-room";
import { Caption, captionHeight, captionWidth, leftEdge, type Anchor } from "./note-name";
import { at } from "./polar";

export const RADIUS = 128;
const LABEL_RADIUS = RADIUS + 15;
const MOST_UPRIGHT = 16;
/** Labels that point outward are this much smaller. */
const OUTWARD_SIZE = 0.875;
/** Pitches closer than this, in turns, share a dot and a label, as 1/1 and the period do. */
const SAME_PLACE = 1e-4;

interface Wanted {
  degree: number;
  turn: number;
  note: ViewNote;
}

interface PlacedLabel extends Wanted {
  /** Where the label stands, which may be a little to the side of its pitch. */
  labelTurn: number;
  isUpright: boolean;
}

/** Upright where they are few and none would touch; else they point outward. */
export function placeLabels(wanted: Wanted[]): PlacedLabel[] {
  const distinct = thinned(wanted, SAME_PLACE);
  if (distinct.length <= MOST_UPRIGHT && fitUpright(distinct))
    return distinct.map((label) => ({ ...label, labelTurn: label.turn, isUpright: true }));
  const height = OUTWARD_SIZE * Math.max(...distinct.map(({ note }) => captionHeight(note)));
  const turns = labelTurns(distinct, height / (2 * Math.PI * LABEL_RADIUS));
  return [...turns].map(([label, labelTurn]) => ({ ...label, labelTurn, isUpright: false }));
}

/** How far from the centre a label may reach. */
export function reachOf({ note, isUpright }: PlacedLabel): number {
  return LABEL_RADIUS + captionWidth(note) * (isUpright ? 1 : OUTWARD_SIZE);
}

export function Label({ turn, labelTurn, note, isUpright }: PlacedLabel): JSX.Element {
  const [x, y] = at(labelTurn, LABEL_RADIUS);
  if (isUpright)
    return (
      <g class="label" transform={`translate(${x} ${y})`}>
        <Caption note={note} anchor={uprightAnchor(x)} />
      </g>
    );
  const isRight = labelTurn <= 0.5;
  const angle = 360 * labelTurn + (isRight ? -90 : 90);
  return (
    <>
      <path class="leader" d={`M${at(turn, RADIUS + 4).join()}L${at(labelTurn, LABEL_RADIUS - 3).join()}`} />
      <g class="label" transform={`translate(${x} ${y}) rotate(${angle}) scale(${OUTWARD_SIZE})`}>
        <Caption note={note} anchor={isRight ? "start" : "end"} />
      </g>
    </>
  );
}

function uprightAnchor(x: number): Anchor {
  if (Math.abs(x) < 12) return "middle";
  return x > 0 ? "start" : "end";
}

function fitUpright(labels: Wanted[]): boolean {
  const boxes = labels.map(({ turn, note }) => {
    const [x, y] = at(turn, LABEL_RADIUS);
    const left = x + leftEdge(note, uprightAnchor(x));
    return { left, right: left + captionWidth(note) + 4, y, height: captionHeight(note) };
  });
  return boxes.every((a, index) =>
    boxes
      .slice(0, index)
      .every((b) => a.right < b.left || b.right < a.left || Math.abs(a.y - b.y) >= (a.height + b.height) / 2),
  );
}
