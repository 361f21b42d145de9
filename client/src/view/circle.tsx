import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import type { ViewNote, ViewPitch } from "../../../server/src/protocol";
import { send } from "./host";
import { Caption, captionWidth } from "./note-name";
import { apart, at, spoke } from "./polar";
import { labelOf, stateClass, type PitchesProps } from "./props";
import { standaloneSvg } from "./standalone-svg";

const RADIUS = 128;
const LEAST_HALF_SIDE = 190;
const LABEL_GAP = 15;
/** Past these numbers of pitches, labels turn to point outward, and dots give way to lines. */
const MOST_UPRIGHT = 16;
const MOST_DOTS = 100;

type Placed = ViewPitch & { turn: number };

export function Circle(props: PitchesProps): JSX.Element {
  const { scale, selected, onSelect } = props;
  const svg = useRef<SVGSVGElement>(null);
  const placed = scale.pitches.filter((pitch): pitch is Placed => pitch.turn !== undefined);
  const current = placed.find(({ degree }) => degree === selected);
  const isUpright = placed.length <= MOST_UPRIGHT + 1;
  const labelled =
    placed.length <= MOST_DOTS ? withRoomForLabel(placed, isUpright ? 1 / 30 : 1 / 78) : new Set<Placed>();
  const nameWidths = [...labelled].map(({ note }) => (props.showsNames && note ? captionWidth(note) : 0));
  const halfSide = Math.max(LEAST_HALF_SIDE, RADIUS + LABEL_GAP + Math.max(...nameWidths));
  const tickStride = Math.ceil(scale.ticks.length / 24);

  const selectNearest = (event: MouseEvent): void => {
    const { x, y } = new DOMPoint(event.clientX, event.clientY).matrixTransform(svg.current!.getScreenCTM()!.inverse());
    const turn = Math.atan2(x, -y) / (2 * Math.PI);
    const nearest = placed.reduce((best, pitch) => (apart(pitch.turn, turn) < apart(best.turn, turn) ? pitch : best));
    if (Math.hypot(x, y) > RADIUS / 2) onSelect(nearest.degree);
  };

  return (
    <figure class="circle">
      <svg
        ref={svg}
        viewBox={`${-halfSide} ${-halfSide} ${2 * halfSide} ${2 * halfSide}`}
        role="img"
        aria-label="The pitches round a circle. The table lists them."
        onClick={selectNearest}
      >
        <circle class="ring" r={RADIUS} />
        {placed.length <= 44 && (
          <polygon
            class="shape"
            points={placed
              .toSorted((a, b) => a.turn - b.turn)
              .map(({ turn }) => at(turn, RADIUS).join())
              .join(" ")}
          />
        )}
        {scale.ticks.map(({ turn, label }, index) => (
          <g key={label} class="tick">
            <path d={spoke(turn, RADIUS - 12, RADIUS)} />
            {index % tickStride === 0 && turn < 0.97 && (
              <text x={at(turn, RADIUS - 22)[0]} y={at(turn, RADIUS - 22)[1]}>
                {label}
              </text>
            )}
          </g>
        ))}
        {current && placed.length > MOST_DOTS && (
          <path class="pointer" d={spoke(current.turn, RADIUS - 8, RADIUS + 30)} />
        )}
        {placed.map((pitch) => (
          <g key={pitch.degree} class={`pitch ${stateClass(pitch.degree, props)}`} data-degree={pitch.degree}>
            {placed.length > MOST_DOTS ? (
              <path d={spoke(pitch.turn, RADIUS + 2, RADIUS + 16)} stroke-width={Math.min(1, 300 / placed.length)} />
            ) : (
              <circle cx={at(pitch.turn, RADIUS)[0]} cy={at(pitch.turn, RADIUS)[1]} r={isUpright ? 5 : 3} />
            )}
            {labelled.has(pitch) && <Label turn={pitch.turn} note={labelOf(pitch, props)} isUpright={isUpright} />}
          </g>
        ))}
        {current && (
          <g class="centre">
            <text class="value" y={-14}>
              {cut(current.value, 14)}
            </text>
            <text y={8}>{current.cents}¢</text>
            <text y={25}>{cut(current.name, 26)}</text>
          </g>
        )}
      </svg>
      <figcaption class="quiet">
        {scale.circleCaption}{" "}
        <button class="link" onClick={() => send({ type: "saveCircle", svg: standaloneSvg(svg.current!) })}>
          Save as SVG
        </button>
      </figcaption>
    </figure>
  );
}

function Label({ turn, note, isUpright }: { turn: number; note: ViewNote; isUpright: boolean }): JSX.Element {
  const [x, y] = at(turn, RADIUS + (isUpright ? LABEL_GAP : 8));
  if (isUpright)
    return (
      <g transform={`translate(${x} ${y})`}>
        <Caption note={note} anchor={Math.abs(x) < 12 ? "middle" : x > 0 ? "start" : "end"} />
      </g>
    );
  const isRight = turn <= 0.5;
  return (
    <g transform={`translate(${x} ${y}) rotate(${360 * turn + (isRight ? -90 : 90)}) scale(0.875)`}>
      <Caption note={note} anchor={isRight ? "start" : "end"} />
    </g>
  );
}

function withRoomForLabel(placed: Placed[], gap: number): Set<Placed> {
  const kept: Placed[] = [];
  for (const pitch of placed) if (kept.every(({ turn }) => apart(turn, pitch.turn) >= gap)) kept.push(pitch);
  return new Set(kept);
}

function cut(text: string, length: number): string {
  const characters = [...text];
  return characters.length > length ? `${characters.slice(0, length - 1).join("")}…` : text;
}
