import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { ScaleFocus } from "../../../server/src/protocol";
import { saveState, savedState } from "./host";
import { LatticePicture } from "./lattice";
import { Matrix } from "./matrix";
import type { Player } from "./player";
import type { PitchesProps } from "./props";
import { PitchTable } from "./table";
import { Tree } from "./tree";

const TABS = ["Table", "Matrix", "Lattice", "Tree"];

export function Details({
  focus,
  player,
  ...props
}: PitchesProps & { focus?: ScaleFocus; player: Player }): JSX.Element {
  const [tab, setTab] = useState(TABS.find((name) => name === savedState()?.tab) ?? TABS[0]!);
  const choose = (name: string): void => {
    setTab(name);
    saveState({ tab: name });
    document.getElementById(name)?.focus();
  };
  const step = ({ key }: KeyboardEvent): void => {
    const move = key === "ArrowRight" ? 1 : key === "ArrowLeft" ? -1 : 0;
    if (move) choose(TABS.at((TABS.indexOf(tab) + move) % TABS.length)!);
  };
  return (
    <section class="details" aria-label="Details">
      <div role="tablist" aria-label="Details" onKeyDown={step}>
        {TABS.map((name) => (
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
        {tab === "Matrix" && focus && <Matrix matrix={focus.matrix} selected={props.selected} player={player} />}
        {tab === "Lattice" && <LatticePicture {...props} />}
        {tab === "Tree" && focus && <Tree tree={focus.tree} />}
      </div>
    </section>
  );
}
