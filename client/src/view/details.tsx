import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { ScaleFocus } from "../../../server/src/protocol";
import { ChainPicture } from "./chain";
import { EntropyPicture } from "./entropy";
import { FifthsPicture } from "./fifths";
import { saveState, savedState } from "./host";
import { LatticePicture } from "./lattice";
import { Matrix } from "./matrix";
import { PianoPicture } from "./piano";
import type { Player } from "./player";
import type { PitchesProps } from "./props";
import { PitchTable } from "./table";
import { Tree } from "./tree";

export function Details({
  focus,
  player,
  ...props
}: PitchesProps & { focus?: ScaleFocus; player: Player }): JSX.Element {
  const { fifths, chain, piano, pitches } = props.scale;
  const tabs = [
    "Table",
    "Keyboard",
    fifths && "Fifths",
    chain && "Chain",
    "Matrix",
    "Lattice",
    "Tree",
    "Entropy",
  ].filter((name) => name !== undefined);
  // The choice outlasts a scale that lacks its tab, as one does while a pitch is being typed.
  const [chosen, setChosen] = useState(savedState()?.tab);
  const tab = tabs.find((name) => name === chosen) ?? "Table";
  const choose = (name: string): void => {
    setChosen(name);
    saveState({ tab: name });
    document.getElementById(name)?.focus();
  };
  const step = ({ key }: KeyboardEvent): void => {
    const move = key === "ArrowRight" ? 1 : key === "ArrowLeft" ? -1 : 0;
    if (move) choose(tabs.at((tabs.indexOf(tab) + move) % tabs.length)!);
  };
  return (
    <section class="details" aria-label="Details">
      <div role="tablist" aria-label="Details" onKeyDown={step}>
        {tabs.map((name) => (
          <button
            key={name}
            id={name}
            role="tab"
            aria-selected={name === tab}
            tabIndex={name === tab ? 0 : -1}
            onClick={() => choose(name)}
          >
            {name}
          </button>
        ))}
      </div>
      <div role="tabpanel" aria-labelledby={tab}>
        {tab === "Table" && <PitchTable {...props} />}
        {tab === "Keyboard" && (
          <PianoPicture
            piano={piano}
            player={player}
            isSelected={({ degree }) => degree === props.selected % (pitches.length - 1)}
            onSelect={({ degree }) => degree !== undefined && props.onSelect(degree)}
          />
        )}
        {tab === "Fifths" && fifths && <FifthsPicture {...props} fifths={fifths} player={player} />}
        {tab === "Chain" && chain && <ChainPicture {...props} chain={chain} player={player} />}
        {tab === "Matrix" && focus && <Matrix matrix={focus.matrix} selected={props.selected} player={player} />}
        {tab === "Lattice" && <LatticePicture {...props} />}
        {tab === "Tree" && focus && <Tree tree={focus.tree} />}
        {tab === "Entropy" && <EntropyPicture {...props} />}
      </div>
    </section>
  );
}
