import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { IntervalMatrix, MatrixCell, MatrixUnit } from "../../../server/src/protocol";
import { choices, remember } from "./host";
import { brokenThenWhole, type Player } from "./player";
import { useInSight } from "./use-in-sight";

interface MatrixProps {
  matrix: IntervalMatrix;
  selected: number;
  player: Player;
}

export function Matrix({ matrix, selected, player }: MatrixProps): JSX.Element {
  const [chosenUnit, setChosenUnit] = useState(choices().matrixUnit);
  const box = useInSight(matrix);
  if (matrix.rows.length === 0) return <p class="quiet">There are no intervals yet.</p>;
  const play = ({ dyad }: MatrixCell): void => dyad && player.play(brokenThenWhole(dyad));
  const home = matrix.rows.find(({ degree }) => degree === selected) ?? matrix.rows[0];
  const unit = chosenUnit ?? matrix.unit;
  const textOf = (cell: MatrixCell): string => (unit === matrix.unit ? cell.text : cell.converted);
  const hasNearest = matrix.rows.some(({ cells }) => cells.some((cell) => textOf(cell).startsWith("≈")));
  const chooseUnit = (matrixUnit: MatrixUnit): void => {
    setChosenUnit(matrixUnit);
    remember({ matrixUnit });
  };
  return (
    <>
      <UnitSwitch unit={unit} onChange={chooseUnit} />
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
                      {textOf(cell) || "?"}
                    </button>
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <p class="quiet">
        The interval from each degree, so many steps up. The larger ones of a column are shaded. Click one to hear it.{" "}
        {hasNearest && "≈ marks the nearest simple ratio."} {matrix.note}
      </p>
    </>
  );
}

const UNIT_LABELS: [MatrixUnit, string][] = [
  ["ratios", "Ratios"],
  ["cents", "Cents"],
];

function UnitSwitch({ unit, onChange }: { unit: MatrixUnit; onChange: (unit: MatrixUnit) => void }): JSX.Element {
  return (
    <div class="units" role="radiogroup" aria-label="Unit">
      {UNIT_LABELS.map(([value, label]) => (
        <label key={value} class="switch">
          <input type="radio" name="unit" checked={value === unit} onChange={() => onChange(value)} />
          {label}
        </label>
      ))}
    </div>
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
