import type { JSX } from "preact";
import { send } from "./host";
import type { ShownMap } from "./messages";
import { PianoPicture } from "./piano";
import type { Player } from "./player";

/** What the view shows of a keyboard map. */
export function MapPage({ map, player }: { map: ShownMap; player: Player }): JSX.Element {
  // In a linear map one line decides every key, and to mark them all would say nothing.
  const isTelling = map.piano.keys.some(({ line }) => line !== map.line);
  return (
    <div class="page">
      <header>
        <h1 class="clamped" title={map.name}>
          {map.name}
        </h1>
      </header>
      <div class="part">
        <PianoPicture
          piano={map.piano}
          player={player}
          isSelected={({ line }) => isTelling && line === map.line}
          onSelect={({ line }) => line !== undefined && send({ type: "selectLine", line })}
        />
      </div>
    </div>
  );
}
