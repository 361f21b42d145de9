import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { brokenThenWhole, type Player } from "../player";
import { Differences } from "./differences";
import type { FromComparison, ToComparison } from "./messages";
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
      <h1>{comparison.verdict}</h1>
      {error && (
        <p class="note" role="status">
          {error} This is the last comparison that could be made.
        </p>
      )}
      {(["a", "b"] as const).map((side) => (
        <p key={side} class="legend">
          <b class={side}>{MARKS[side]}</b>
          <span>
            <button class="link" title="Open the file" onClick={() => send({ type: "open", side })}>
              {comparison[side].name}
            </button>{" "}
            · {comparison[side].size}
            <span class="quiet">{comparison[side].description}</span>
          </span>
        </p>
      ))}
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
    </main>
  );
}
