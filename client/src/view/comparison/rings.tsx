import type { JSX } from "preact";
import type { ComparedPitch, ComparisonRow } from "../../../../server/src/protocol";
import { thinned } from "../label-room";
import { at } from "../polar";
import type { Side } from "./messages";

export const MARKS: Record<Side, string> = { a: "● A", b: "◆ B" };

export interface RowsProps {
  rows: ComparisonRow[];
  selected?: number;
  onSelect: (index: number) => void;
}

/** A runs outside and B inside, so that equal pitches do not hide each other. A line joins each pair. */
export function Rings({ rows, selected, onSelect }: RowsProps): JSX.Element {
  const size = markSize(rows.length);
  const labelled = { a: withRoomForLabel(rows, "a"), b: withRoomForLabel(rows, "b") };
  const difference = rows[selected ?? -1]?.difference;
  return (
    <svg viewBox="-195 -195 390 390" role="img" aria-label="Both scales round one circle. The table lists the pitches.">
      <circle class="ring" r={RADIUS.a} />
      <circle class="ring" r={RADIUS.b} />
      {rows.map(({ a, b }, index) => (
        <g key={index} class={index === selected ? "pair selected" : "pair"} onClick={() => onSelect(index)}>
          {a && b && <path class="link" d={`M${at(a.turn, RADIUS.a).join()}L${at(b.turn, RADIUS.b).join()}`} />}
          {a && <circle class="a" transform={placed(a.turn, RADIUS.a)} r={size} />}
          {b && <path class="b" transform={placed(b.turn, RADIUS.b)} d={diamond(1.3 * size)} />}
          {a && labelled.a.has(a) && <Label pitch={a} side="a" />}
          {b && labelled.b.has(b) && <Label pitch={b} side="b" />}
        </g>
      ))}
      {difference && (
        <g class="centre">
          <text class="value">{difference.text}</text>
        </g>
      )}
    </svg>
  );
}

const RADIUS = { a: 134, b: 116 };
/** The least distance between labels, in turns. B's draw closer as they run inward. */
const LABEL_GAP = { a: 1 / 72, b: 1 / 40 };

/** Along its spoke: outward for A, and inward for B. */
function Label({ pitch: { turn, short }, side }: { pitch: ComparedPitch; side: Side }): JSX.Element {
  const isRight = turn <= 0.5;
  const isOutward = side === "a";
  const angle = 360 * turn + (isRight ? -90 : 90);
  return (
    <text
      transform={`${placed(turn, RADIUS[side] + (isOutward ? 9 : -10))} rotate(${angle})`}
      text-anchor={isRight === isOutward ? "start" : "end"}
    >
      {short}
    </text>
  );
}

function withRoomForLabel(rows: ComparisonRow[], side: Side): Set<ComparedPitch> {
  // Pitches with a partner have the first claim.
  const claims = [...rows.filter(({ difference }) => difference), ...rows].flatMap((row) => row[side] ?? []);
  return new Set(thinned(claims, LABEL_GAP[side]));
}

function markSize(count: number): number {
  if (count > 100) return 1.5;
  return count > 40 ? 3 : 4.5;
}

function placed(turn: number, radius: number): string {
  return `translate(${at(turn, radius).join()})`;
}

function diamond(reach: number): string {
  return `M0,${-reach}L${reach},0L0,${reach}L${-reach},0Z`;
}
