import type { JSX } from "preact";
import type { MatrixCell, ScaleFocus } from "../../../server/src/protocol";
import { brokenThenWhole, type Player } from "./player";
import { useInSight } from "./use-in-sight";

export function Matrix({
  matrix,
  selected,
  player,
}: {
  matrix: ScaleFocus["matrix"];
  selected: number;
  player: Player;
}): JSX.Element {
  const box = useInSight(matrix);
  if (matrix.rows.length === 0) return <p class="quiet">There are no intervals yet.</p>;
  const play = ({ dyad }: MatrixCell): void => dyad && player.play(brokenThenWhole(dyad));
  const home = matrix.rows.find(({ degree }) => degree === selected) ?? matrix.rows[0];
  return (
    <>
      <div class="scroller" ref={box}>
        <table class="matrix" aria-label="The interval from each degree, by the number of steps" onKeyDown={moveFocus}>
          <thead>
            <tr>
              <th scope="col">From</th>
              {matrix.spans.map((span) => (
                <th key={span} scope="col">
                  +{span}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {matrix.rows.map((row) => (
              <tr key={row.degree} class={row.degree === selected ? "selected" : ""}>
                <th scope="row">{row.degree}</th>
                {row.cells.map((cell, column) => (
                  <td key={column} style={{ "--rank": cell.rank }}>
                    <button tabIndex={row === home && column === 0 ? 0 : -1} onClick={() => play(cell)}>
                      {cell.text || "?"}
                    </button>
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <p class="quiet">The larger intervals of a column are shaded. Click one to hear it. {matrix.note}</p>
    </>
  );
}

const MOVES: Record<string, [rows: number, columns: number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

function moveFocus(event: KeyboardEvent): void {
  const cell = (event.target as Element).closest("td");
  const move = MOVES[event.key];
  if (!cell || !move) return;
  event.preventDefault();
  const row = cell.closest("table")!.rows[cell.closest("tr")!.rowIndex + move[0]];
  row?.cells[cell.cellIndex + move[1]]?.querySelector("button")?.focus();
}
