import type { JSX } from "preact";
import { Caption, captionWidth } from "./note-name";
import { stateClass, type PitchesProps } from "./props";
import { useInSight } from "./use-in-sight";

const MARGIN = { x: 60, y: 24 };
const LINE_STYLES = 6;

export function LatticePicture(props: PitchesProps): JSX.Element {
  const { scale, selected, showsNames, onSelect } = props;
  const { lattice } = scale;
  const box = useInSight(selected);
  if ("unavailable" in lattice) return <p class="quiet">{lattice.unavailable}</p>;
  const { edges, primes } = lattice;
  const stretch = showsNames ? lattice.stretchForNames : 1;
  const nodes = lattice.nodes.map(({ degree, text, x, y }) => {
    const note = (showsNames ? scale.pitches[degree]?.note : undefined) ?? { text };
    return { degree, note, x: x * stretch, y: y * stretch };
  });
  const xs = nodes.map(({ x }) => x);
  const ys = nodes.map(({ y }) => y);
  const left = Math.min(...xs) - MARGIN.x;
  const top = Math.min(...ys) - MARGIN.y;
  const width = Math.max(...xs) + MARGIN.x - left;
  const height = Math.max(...ys) + MARGIN.y - top;
  const axis = (prime: number): string => `edge axis-${primes.indexOf(prime) % LINE_STYLES}`;
  return (
    <>
      <div class="scroller" ref={box} tabIndex={0} role="group" aria-label="Lattice">
        <svg
          class="lattice"
          style={{ minWidth: showsNames ? width : 0.75 * width, maxWidth: width }}
          viewBox={`${left} ${top} ${width} ${height}`}
          role="img"
          aria-label="Pitches joined where they differ by one prime"
        >
          {edges.map(({ from, to, prime }) => (
            <line
              key={`${from} ${to}`}
              class={axis(prime)}
              x1={nodes[from]!.x}
              y1={nodes[from]!.y}
              x2={nodes[to]!.x}
              y2={nodes[to]!.y}
            />
          ))}
          {nodes.map(({ degree, note, x, y }) => (
            <g
              key={degree}
              class={`node ${stateClass(degree, props)}`}
              transform={`translate(${x} ${y})`}
              onClick={() => onSelect(degree)}
            >
              <rect x={-captionWidth(note) / 2 - 6} y={-11} width={captionWidth(note) + 12} height={22} rx={11} />
              <Caption note={note} anchor="middle" />
            </g>
          ))}
        </svg>
      </div>
      <p class="footer quiet">
        A line is one step of a prime:
        {primes.map((prime) => (
          <span key={prime}>
            <svg width="22" height="8" aria-hidden="true">
              <line class={axis(prime)} x2="22" y1="4" y2="4" />
            </svg>{" "}
            {prime}
          </span>
        ))}
      </p>
    </>
  );
}
