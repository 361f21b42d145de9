import type { JSX } from "preact";
import type { ComparedPitch } from "../../../../server/src/protocol";
import { MARKS, type RowsProps } from "./rings";

export function Differences(props: RowsProps & { onPlay: (index: number) => void }): JSX.Element {
  const { rows, selected, onSelect, onPlay } = props;
  const alone = rows.filter(({ difference }) => !difference).length;
  const hidesAlone = alone > MOST_ALONE;
  return (
    <table class="pitches differences" aria-label="The pitches of both scales, and their differences">
      {hidesAlone && <caption class="quiet">{alone} pitches without a partner are on the circle only.</caption>}
      <thead>
        <tr>
          <th colSpan={2}>{MARKS.a}</th>
          <th colSpan={2}>{MARKS.b}</th>
          <th class="number">B − A</th>
          <td />
          <th>Hear</th>
        </tr>
      </thead>
      <tbody>
        {rows.map(
          ({ a, b, difference }, index) =>
            (difference || !hidesAlone) && (
              <tr key={index} class={index === selected ? "selected" : ""} onClick={() => onSelect(index)}>
                <PitchCells pitch={a} />
                <PitchCells pitch={b} />
                <td class="number">{difference?.text ?? <span class="quiet">only in {a ? "A" : "B"}</span>}</td>
                <td class="bar">{difference && <Bar share={difference.share} />}</td>
                <td>
                  <button aria-label={`Play ${spoken(a, b)}`} onClick={() => onPlay(index)}>
                    ▶
                  </button>
                </td>
              </tr>
            ),
        )}
      </tbody>
    </table>
  );
}

/** More pitches without a partner than this would bury the pairs. */
const MOST_ALONE = 60;

function PitchCells({ pitch }: { pitch?: ComparedPitch }): JSX.Element {
  return (
    <>
      <td class="number quiet degree">{pitch?.degree}</td>
      <td class="value">{pitch?.value}</td>
    </>
  );
}

/** To the left where B is flat, and to the right where it is sharp. */
function Bar({ share }: { share: number }): JSX.Element {
  return (
    <svg viewBox="-1 0 2 1" preserveAspectRatio="none" aria-hidden="true">
      <rect x={Math.min(0, share)} width={Math.abs(share)} y={0.2} height={0.6} />
      <path d="M0,0V1" />
    </svg>
  );
}

function spoken(...pitches: (ComparedPitch | undefined)[]): string {
  return pitches.flatMap((pitch) => pitch?.value ?? []).join(" and ");
}
