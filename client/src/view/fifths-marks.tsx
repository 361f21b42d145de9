import type { JSX } from "preact";
import type { ViewFifth, ViewInterval } from "../../../server/src/protocol";
import { arcTo, at, sector } from "./polar";

/** Radii, from the middle outward. */
const BAR_START = 30;
const BAR_END = 92;
const THIRD_LABEL = 106;
const THIRD_END = 122;
const RING = 139;
const FIFTH_LABEL = 172;
const FIFTH_END = 194;

/** A third this far from pure fills its bar. It is the same for every scale, so that pictures can be compared. */
const FULL_BAR_CENTS = 45;

/** The arc from a note to the next: thicker the more it is tempered, and jagged for a wolf. */
export function Fifth({ fifth, index }: { fifth: ViewFifth; index: number }): JSX.Element {
  const { error, short, comma, isWolf } = fifth;
  const [from, to] = [index / 12, (index + 1) / 12];
  const [x, y] = at((from + to) / 2, FIFTH_LABEL);
  const cents = error === 0 ? short : `${short}¢`;
  const heading = isWolf ? "wolf" : comma;
  const temper = error === 0 ? "pure" : error < 0 ? "narrow" : "wide";
  return (
    <>
      <path class="target" d={sector(from, to, RING - 10, FIFTH_END)} />
      <path
        class={`arc ${temper}`}
        d={isWolf ? jagged(from, to) : `M${at(from, RING).join()}${arcTo(from, to, RING)}`}
        stroke-width={isWolf ? 2.5 : 1 + 0.8 * Math.abs(error)}
      />
      {heading && (
        <text class="heading" x={x} y={y - 7}>
          {heading}
        </text>
      )}
      <text x={x} y={heading ? y + 7 : y}>
        {isWolf && comma ? comma : cents}
      </text>
    </>
  );
}

/** A bar that points at the third's lower note. */
export function Third({ third, index }: { third: ViewInterval; index: number }): JSX.Element {
  const piece = (halfWidth: number, outer: number): string =>
    sector((index - halfWidth) / 12, (index + halfWidth) / 12, BAR_START, outer);
  const length = Math.min(1, Math.abs(third.error) / FULL_BAR_CENTS) * (BAR_END - BAR_START);
  const [x, y] = at(index / 12, THIRD_LABEL);
  return (
    <>
      <path class="target" d={piece(0.5, THIRD_END)} />
      <path class="bar" d={piece(0.36, BAR_START + length)} />
      <text x={x} y={y}>
        {third.short}
      </text>
    </>
  );
}

export function Note({ name, index }: { name: string; index: number }): JSX.Element {
  const [x, y] = at(index / 12, RING);
  return (
    <>
      <circle cx={x} cy={y} r={14} />
      <text x={x} y={y}>
        {name}
      </text>
    </>
  );
}

function jagged(from: number, to: number): string {
  const corners = 14;
  const corner = (index: number): string =>
    at(from + ((to - from) * index) / corners, RING + (index % 2 === 0 ? 6 : -6)).join();
  return `M${Array.from({ length: corners + 1 }, (_, index) => corner(index)).join("L")}`;
}
