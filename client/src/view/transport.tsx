import type { JSX } from "preact";
import { brokenThenWhole } from "./player";
import type { PitchesProps } from "./props";

/** A longer scale is played faster. */
const MOST_SLOW_PITCHES = 25;

export function Transport({ scale: { pitches }, selected, player }: PitchesProps): JSX.Element {
  const rootHz = pitches[0]?.hz;
  const hz = pitches[selected]?.hz;
  const playScale = (): void => {
    const seconds = pitches.length > MOST_SLOW_PITCHES ? 0.15 : 0.35;
    player.play(pitches.flatMap(({ hz, degree }) => (hz ? [{ frequencies: [hz], seconds, degree }] : [])));
  };
  const playSelected = (): void => player.play([{ frequencies: [hz!], seconds: 1, degree: selected }]);
  const playWithRoot = (): void => player.play(brokenThenWhole([rootHz!, hz!]));
  return (
    <div class="transport" role="group" aria-label="Sound">
      <button class="primary" title="The whole scale. The keys A, S, D, F… play it too." onClick={playScale}>
        ▶ Play
      </button>
      <button aria-label="Stop" title="Stop (Escape)" onClick={() => player.stop()}>
        ■
      </button>
      <button disabled={!hz} title="Hear the selected pitch" onClick={playSelected}>
        ▶ Degree {selected}
      </button>
      <button disabled={!hz} title="Hear 1/1 and the selected pitch, in turn and together" onClick={playWithRoot}>
        ▶ With 1/1
      </button>
    </div>
  );
}
