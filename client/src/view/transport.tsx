import type { JSX } from "preact";
import type { ScaleView } from "../../../server/src/protocol";
import { brokenThenWhole, type Player } from "./player";

export function Transport({
  scale,
  selected,
  player,
}: {
  scale: ScaleView;
  selected: number;
  player: Player;
}): JSX.Element {
  const [root, hz] = [scale.pitches[0]?.hz, scale.pitches[selected]?.hz];
  const seconds = scale.pitches.length > 25 ? 0.15 : 0.35;
  const steps = scale.pitches.flatMap((pitch) =>
    pitch.hz ? [{ frequencies: [pitch.hz], seconds, degree: pitch.degree }] : [],
  );
  return (
    <div class="transport" role="group" aria-label="Sound">
      <button onClick={() => player.play(steps)}>▶ Scale</button>
      <button disabled={!hz} onClick={() => player.play([{ frequencies: [hz!], seconds: 1, degree: selected }])}>
        ▶ Degree {selected}
      </button>
      <button disabled={!hz} onClick={() => player.play(brokenThenWhole([root!, hz!]))}>
        ▶ With 1/1
      </button>
      <button onClick={() => player.stop()}>■ Stop</button>
      <span class="quiet">Or play it on the computer keyboard: A, S, D, F…</span>
    </div>
  );
}
