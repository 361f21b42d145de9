import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { ComparedScale } from "../../../../server/src/protocol";
import { brokenThenWhole, type Player } from "../player";
import { Differences } from "./differences";
import type { FromComparison, Side, ToComparison } from "./messages";
import { MARKS, Rings } from "./rings";

interface Props extends ToComparison {
  player: Player;
  send: (message: FromComparison) => void;
}

export function Comparison({ comparison, error, player, send }: Props): JSX.Element {
  const [selected, setSelected] = useState<number>();
  const play = (index: number): void => {
    const { a, b } = comparison.rows[index]!;
    setSelected(index);
    player.play(brokenThenWhole([a, b].flatMap((pitch) => pitch?.hz ?? [])));
  };
  return (
    <main class="comparison">
      <header>
        <h1 class="clamped" title={comparison.verdict}>
          {comparison.verdict}
        </h1>
        {(["a", "b"] as const).map((side) => (
          <Legend key={side} side={side} scale={comparison[side]} onOpen={() => send({ type: "open", side })} />
        ))}
      </header>
      {error && (
        <p class="note" role="status">
          {error} This is the last comparison that could be made.
        </p>
      )}
      <div class="part">
        {comparison.notes.map((note) => (
          <p key={note} class="quiet">
            {note}
          </p>
        ))}
        <div class="columns">
          <figure class="circle">
            <Rings rows={comparison.rows} selected={selected} onSelect={setSelected} />
            <figcaption class="quiet">
              {comparison.caption}{" "}
              <button class="link" onClick={() => send({ type: "swap" })}>
                Swap A and B
              </button>
            </figcaption>
          </figure>
          <Differences rows={comparison.rows} selected={selected} onSelect={setSelected} onPlay={play} />
        </div>
      </div>
    </main>
  );
}

function Legend({ side, scale, onOpen }: { side: Side; scale: ComparedScale; onOpen: () => void }): JSX.Element {
  return (
    <p class="legend">
      <b class={side}>{MARKS[side]}</b>
      <span>
        <button class="link" title="Open the file" onClick={onOpen}>
          {scale.name}
        </button>{" "}
        · {scale.size}
        <span class="quiet clamped" title={scale.description}>
          {scale.description}
        </span>
      </span>
    </p>
  );
}
