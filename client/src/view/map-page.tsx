import type { JSX } from "preact";
import { send } from "./host";
import type { ShownMap } from "./messages";
import { PianoPicture } from "./piano";
import type { Player } from "./player";

/** What the view shows of a keyboard map. */
export function MapPage({ map, player }: { map: ShownMap; player: Player }): JSX.Element {
  return (
    <section class="map-page">
      <h1>{map.name}</h1>
      <PianoPicture
        piano={map.piano}
        player={player}
        isSelected={({ line }) => line === map.line && map.piano.keys.some((other) => other.line !== line)}
        onSelect={({ line }) => line !== undefined && send({ type: "selectLine", line })}
      />
    </section>
  );
}
