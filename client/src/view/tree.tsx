import type { JSX } from "preact";
import type { ScaleFocus, TreeStep } from "../../../server/src/protocol";
import { Explained } from "./term";

const ROW = 40;
const HALF_BRANCH = 34;
const MARGIN = 60;
const ERROR_COLUMN = 110;
const LEANS = { L: -1, R: 1 };
/** Below this depth the path leans half as far, to stay within the pane. */
const DEEPEST_FULL_LEAN = 5;

interface PlacedNode extends TreeStep {
  /** The x of the node above. */
  from: number;
  x: number;
  y: number;
  halfWidth: number;
  siblingX: number;
}

/** The path from 1/1, with the child that each turn passes by, and each node's error at the side. */
export function Tree({ tree: { title, steps, note } }: { tree: ScaleFocus["tree"] }): JSX.Element {
  if (steps.length === 0) return <p class="quiet">{note}</p>;
  const nodes = placeNodes(steps);
  const xs = nodes.flatMap((node) => [
    node.x - node.halfWidth,
    node.x + node.halfWidth,
    ...(node.sibling ? [node.siblingX] : []),
  ]);
  const [left, right] = [Math.min(...xs) - MARGIN / 2, Math.max(...xs) + MARGIN / 2];
  const [width, height] = [right - left + ERROR_COLUMN, ROW * steps.length];
  return (
    <>
      <h2>{title}</h2>
      <div class="scroller" tabIndex={0} role="group" aria-label="Tree">
        <svg
          class="tree"
          style={{ minWidth: 0.75 * width, maxWidth: width }}
          viewBox={`${left} ${-ROW / 2} ${width} ${height}`}
          role="img"
          aria-label={steps.map(({ text }) => text).join(", ")}
        >
          {nodes.slice(1).map(({ from, x, y, siblingX, sibling, skipped }) => (
            <g key={y}>
              <line class={skipped ? "edge axis-0 skipping" : "edge axis-0"} x1={from} y1={y - ROW} x2={x} y2={y} />
              {sibling && <line class="passed" x1={from} y1={y - ROW} x2={siblingX} y2={y - 9} />}
              {sibling && (
                <text class="aside" x={siblingX} y={y}>
                  {sibling}
                </text>
              )}
              {skipped && (
                <text class="aside error" x={Math.min(from, x) - 8} y={y - ROW / 2}>
                  {skipped}
                </text>
              )}
            </g>
          ))}
          {nodes.map(({ text, error, turn, x, y, halfWidth }) => (
            <g key={y} class={error === "exact" ? "node selected" : "node"}>
              <rect x={x - halfWidth} y={y - 10} width={2 * halfWidth} height={20} rx={10} />
              <text x={x} y={y}>
                {text}
              </text>
              <text class="aside" x={right + 8} y={y}>
                {turn}
              </text>
              <text class="aside error" x={right + ERROR_COLUMN - 4} y={y}>
                {error}
              </text>
            </g>
          ))}
        </svg>
      </div>
      <p class="quiet">
        <Explained text="Each node is the mediant of the nearest two on either side above it." /> {note}
      </p>
    </>
  );
}

function placeNodes(steps: TreeStep[]): PlacedNode[] {
  const nodes: PlacedNode[] = [];
  for (const [depth, step] of steps.entries()) {
    const from = nodes.at(-1)?.x ?? 0;
    const lean = step.turn ? LEANS[step.turn] : 0;
    const x = from + lean * (depth > DEEPEST_FULL_LEAN ? HALF_BRANCH / 2 : HALF_BRANCH);
    const halfWidth = 3.8 * step.text.length + 6;
    // Long terms need their two children further apart.
    const siblingX = x - lean * Math.max(2 * HALF_BRANCH, 2 * halfWidth + 14);
    nodes.push({ ...step, from, x, y: depth * ROW, halfWidth, siblingX });
  }
  return nodes;
}
