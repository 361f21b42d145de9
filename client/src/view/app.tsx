import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { ScaleFocus } from "../../../server/src/protocol";
import { send } from "./host";
import { MapPage } from "./map-page";
import type { ToView } from "./messages";
import { brokenThenWhole, type Player } from "./player";
import { ScalePage } from "./scale-page";
import { useKeyboard } from "./use-keyboard";

type Page = Extract<ToView, { type: "scale" | "map" | "nothing" }>;

/** Holds what the extension has sent, and shows the page for it. */
export function App({ player }: { player: Player }): JSX.Element {
  const [page, setPage] = useState<Page>();
  const [focus, setFocus] = useState<ScaleFocus>();
  const [selected, setSelected] = useState(0);
  const [sounding, setSounding] = useState<number>();
  const [waiting, setWaiting] = useState<number[]>();
  const [showsNames, setShowsNames] = useState(false);
  useKeyboard(player, page?.type === "scale" ? page.shown.scale : undefined);

  useEffect(() => {
    player.onSound = setSounding;
    addEventListener("message", ({ data }: MessageEvent<ToView>) => {
      if (data.type === "scale" || data.type === "map" || data.type === "nothing") setPage(data);
      if ((data.type === "scale" || data.type === "focus") && data.focus) {
        setFocus(data.focus);
        setSelected(data.focus.degree);
      }
      if (data.type === "showNames") setShowsNames(data.isOn);
      if (data.type === "play" && player.isAllowed) player.play(brokenThenWhole(data.frequencies));
      else if (data.type === "play") setWaiting(data.frequencies);
    });
    send({ type: "ready" });
  }, [player]);

  const select = (degree: number): void => {
    setSelected(degree);
    send({ type: "select", degree });
  };
  const showNames = (isOn: boolean): void => {
    setShowsNames(isOn);
    send({ type: "showNames", isOn });
  };
  const playWaiting = (): void => {
    player.play(brokenThenWhole(waiting ?? []));
    setWaiting(undefined);
  };

  // Another scale or map has another key, and so starts afresh, scrolled to its top.
  return (
    <main>
      {waiting && (
        <p class="note">
          <button class="primary" onClick={playWaiting}>
            ▶ Play
          </button>{" "}
          Sound needs one click in this view. After it, Play links sound at once.
        </p>
      )}
      {page?.type === "nothing" && (
        <h1 class="empty">Open a .scl file, or put the cursor in an scl fence, to see its scale here.</h1>
      )}
      {page?.type === "map" && <MapPage key={page.map.uri} map={page.map} player={player} />}
      {page?.type === "scale" && (
        <ScalePage
          key={page.shown.id}
          scale={page.shown.scale}
          focus={focus}
          selected={selected}
          sounding={sounding}
          showsNames={showsNames}
          player={player}
          onSelect={select}
          onShowNames={showNames}
        />
      )}
    </main>
  );
}
