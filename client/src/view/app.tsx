import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { ScaleFocus, ScaleView } from "../../../server/src/protocol";
import { Circle } from "./circle";
import { Details } from "./details";
import { send } from "./host";
import { MapPage } from "./map-page";
import type { ShownMap, ToView } from "./messages";
import { NamesSwitch } from "./names-switch";
import { brokenThenWhole, type Player } from "./player";
import { Summary } from "./summary";
import { Transport } from "./transport";
import { useKeyboard } from "./use-keyboard";

export function App({ player }: { player: Player }): JSX.Element {
  const [scale, setScale] = useState<ScaleView | null>();
  const [map, setMap] = useState<ShownMap>();
  const [focus, setFocus] = useState<ScaleFocus>();
  const [selected, setSelected] = useState(0);
  const [sounding, setSounding] = useState<number>();
  const [waiting, setWaiting] = useState<number[]>();
  const [showsNames, setShowsNames] = useState(false);
  useKeyboard(player, scale);

  useEffect(() => {
    player.onSound = setSounding;
    addEventListener("message", ({ data }: MessageEvent<ToView>) => {
      if (data.type === "scale" || data.type === "map") {
        setScale(data.type === "scale" ? data.scale : undefined);
        setMap(data.type === "map" ? data.map : undefined);
      }
      if (data.type === "focus") {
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
      {scale === null && (
        <h1 class="empty">Open a .scl file, or put the cursor in an scl fence, to see its scale here.</h1>
      )}
      {map && <MapPage map={map} player={player} />}
      {scale && (
        <>
          <h1>{scale.description || "Scale"}</h1>
          {scale.notes.map((note) => (
            <p key={note} class="note" role="status">
              {note}
            </p>
          ))}
          <Transport scale={scale} selected={selected} player={player} />
          <NamesSwitch isOn={showsNames} caption={scale.namesCaption} onChange={showNames} />
          <div class="columns">
            <section class="overview" aria-label="Overview">
              <Circle showsNames={showsNames} scale={scale} selected={selected} sounding={sounding} onSelect={select} />
              <Summary facts={scale.facts} />
            </section>
            <Details
              scale={scale}
              focus={focus}
              showsNames={showsNames}
              selected={selected}
              sounding={sounding}
              onSelect={select}
              player={player}
            />
          </div>
        </>
      )}
    </main>
  );
}
