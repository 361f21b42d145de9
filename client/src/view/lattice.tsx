import type { JSX } from "preact";
import { stateClass, type PitchesProps } from "./props";
import { useInSight } from "./use-in-sight";

const MARGIN = { x: 60, y: 24 };

export function LatticePicture(props: PitchesProps): JSX.Element {
  const { scale, selected, onSelect } = props;
  const { lattice } = scale;
  const box = useInSight(selected);
  if ("unavailable" in lattice) return <p class="quiet">{lattice.unavailable}</p>;
  const { nodes, edges, primes } = lattice;
  const [xs, ys] = [nodes.map(({ x }) => x), nodes.map(({ y }) => y)];
  const [left, top] = [Math.min(...xs) - MARGIN.x, Math.min(...ys) - MARGIN.y];
  const [width, height] = [Math.max(...xs) + MARGIN.x - left, Math.max(...ys) + MARGIN.y - top];
  const axis = (prime: number): string => `edge axis-${primes.indexOf(prime) % 6}`;
  return (
    <>
      <div class="scroller" ref={box} tabIndex={0} role="group" aria-label="Lattice">
        <svg
          class="lattice"
          style={{ minWidth: 0.75 * width, maxWidth: width }}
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
          {nodes.map(({ degree, text, x, y }) => (
            <g
              key={degree}
              class={`node ${stateClass(degree, props)}`}
              transform={`translate(${x} ${y})`}
              onClick={() => onSelect(degree)}
            >
              <rect x={-3.8 * text.length - 6} y={-10} width={7.6 * text.length + 12} height={20} rx={10} />
              <text>{text}</text>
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
