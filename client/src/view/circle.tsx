import type { JSX } from "preact";
import { useMemo, useRef } from "preact/hooks";
import type { ScaleView, ViewPitch } from "../../../server/src/protocol";
import { Label, RADIUS, placeLabels, reachOf } from "./circle-labels";
import { apart, at, spoke } from "./polar";
import { labelOf, stateClass, type PitchesProps } from "./props";
import { SaveSvg } from "./save-svg";
import { Explained } from "./term";

const LEAST_HALF_SIDE = 160;
/** Past these numbers of pitches the dots shrink, the shape that joins them goes, and lines replace dots and labels. */
const MOST_LARGE_DOTS = 17;
const MOST_FOR_SHAPE = 44;
const MOST_DOTS = 100;
const MOST_TICK_LABELS = 24;

type Placed = ViewPitch & { turn: number };

export function Circle(props: PitchesProps): JSX.Element {
  const { scale, selected, showsNames, onSelect } = props;
  const svg = useRef<SVGSVGElement>(null);
  const placed = scale.pitches.filter((pitch): pitch is Placed => pitch.turn !== undefined);
  const current = placed.find(({ degree }) => degree === selected);
  const hasDots = placed.length <= MOST_DOTS;
  const labels = useMemo(
    () => (hasDots ? placeLabels(placed.map((pitch) => ({ ...pitch, note: labelOf(pitch, showsNames) }))) : []),
    [scale, showsNames],
  );
  const halfWidth = Math.max(LEAST_HALF_SIDE, ...labels.map((label) => reachOf(label) + 4));
  const halfHeight = labels.every(({ isUpright }) => isUpright) ? LEAST_HALF_SIDE : halfWidth;

  const selectNearest = (event: MouseEvent): void => {
    const toPicture = svg.current!.getScreenCTM()!.inverse();
    const { x, y } = new DOMPoint(event.clientX, event.clientY).matrixTransform(toPicture);
    const distance = Math.hypot(x, y);
    if (distance <= RADIUS / 2) return;
    // A label may stand to the side of its pitch.
    const isOnLabels = hasDots && distance > RADIUS + 12;
    const targets = isOnLabels ? labels.map(({ degree, labelTurn }) => ({ degree, turn: labelTurn })) : placed;
    onSelect(nearestDegree(targets, Math.atan2(x, -y) / (2 * Math.PI)));
  };

  return (
    <figure class="circle">
      <svg
        ref={svg}
        viewBox={`${-halfWidth} ${-halfHeight} ${2 * halfWidth} ${2 * halfHeight}`}
        style={{ maxWidth: 2 * halfWidth }}
        role="img"
        aria-label="The pitches round a circle. The table lists them."
        onClick={selectNearest}
      >
        <circle class="ring" r={RADIUS} />
        {placed.length <= MOST_FOR_SHAPE && <Shape turns={placed.map(({ turn }) => turn)} />}
        <Ticks ticks={scale.ticks} />
        {current && !hasDots && <path class="pointer" d={spoke(current.turn, RADIUS - 8, RADIUS + 30)} />}
        {placed.map(({ degree, turn }) => {
          const label = labels.find((label) => label.degree === degree);
          return (
            <g key={degree} class={`pitch ${stateClass(degree, props)}`} data-degree={degree}>
              {label && <Label {...label} />}
              <Mark turn={turn} count={placed.length} />
            </g>
          );
        })}
        {current && <Centre pitch={current} />}
      </svg>
      <figcaption class="quiet">
        <Explained text={scale.circleCaption} /> {showsNames && scale.namesCaption} <SaveSvg picture={svg} />
      </figcaption>
    </figure>
  );
}

function nearestDegree(targets: { degree: number; turn: number }[], turn: number): number {
  return targets.reduce((best, other) => (apart(other.turn, turn) < apart(best.turn, turn) ? other : best)).degree;
}

function Shape({ turns }: { turns: number[] }): JSX.Element {
  const corners = turns.toSorted((a, b) => a - b).map((turn) => at(turn, RADIUS).join());
  return <polygon class="shape" points={corners.join(" ")} />;
}

function Ticks({ ticks }: Pick<ScaleView, "ticks">): JSX.Element {
  const stride = Math.ceil(ticks.length / MOST_TICK_LABELS);
  return (
    <>
      {ticks.map(({ turn, label }, index) => {
        const [x, y] = at(turn, RADIUS - 22);
        // A label just short of the top would touch the first.
        const hasLabel = index % stride === 0 && turn < 0.97;
        return (
          <g key={label} class="tick">
            <path d={spoke(turn, RADIUS - 12, RADIUS)} />
            {hasLabel && (
              <text x={x} y={y}>
                {label}
              </text>
            )}
          </g>
        );
      })}
    </>
  );
}

/** One pitch among `count`. */
function Mark({ turn, count }: { turn: number; count: number }): JSX.Element {
  if (count > MOST_DOTS)
    return <path d={spoke(turn, RADIUS + 2, RADIUS + 16)} stroke-width={Math.min(1, 300 / count)} />;
  const [x, y] = at(turn, RADIUS);
  return <circle cx={x} cy={y} r={count <= MOST_LARGE_DOTS ? 5 : 3} />;
}

function Centre({ pitch: { value, cents, name } }: { pitch: ViewPitch }): JSX.Element {
  return (
    <g class="centre">
      <text class="value" y={-14}>
        {cut(value, 14)}
      </text>
      <text y={8}>{cents}¢</text>
      <text y={25}>{cut(name, 26)}</text>
    </g>
  );
}

function cut(text: string, length: number): string {
  const characters = [...text];
  return characters.length > length ? `${characters.slice(0, length - 1).join("")}…` : text;
}
