import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { ViewTab } from "../../../server/src/protocol";
import { choices, remember } from "./host";

export type Tab = "Circle" | ViewTab;

/** What each tab shows, in the order in which they stand. */
const ABOUT: Record<Tab, string> = {
  Circle: "The pitches round one period, and the facts about the scale",
  Table: "Each pitch in cents and hertz, with its name",
  Keyboard: "What each key of a piano plays",
  Fifths: "The circle of fifths: how far each fifth and major third is from pure",
  Chain: "The pitches in the order of the interval that generates them",
  Matrix: "The interval from each degree to every other",
  Lattice: "The ratios, with a direction for each prime",
  Tree: "Ever closer ratios, on the way to the selected pitch",
  Entropy: "Harmonic entropy: how clearly the ear takes each pitch for one simple ratio",
};

interface Tabs {
  offered: Tab[];
  open: Tab;
  choose: (tab: Tab) => void;
}

/** The open tab stays when an edit makes it unsuited, as a half-typed pitch does. */
export function useTabs(suited: ViewTab[], isWide: boolean): Tabs {
  const [chosen, setChosen] = useState<Tab>(() => suited.find((tab) => tab === choices().tab) ?? "Circle");
  const isOffered = (tab: Tab): boolean => (tab === "Circle" ? !isWide : tab === chosen || suited.includes(tab));
  return {
    offered: (Object.keys(ABOUT) as Tab[]).filter(isOffered),
    open: isOffered(chosen) ? chosen : "Table",
    choose(tab) {
      setChosen(tab);
      remember({ tab });
    },
  };
}

const MOVES: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1 };

export function TabList({ offered, open, choose }: Tabs): JSX.Element {
  const moveByKey = ({ key }: KeyboardEvent): void => {
    const move = MOVES[key];
    if (!move) return;
    const next = offered.at((offered.indexOf(open) + move) % offered.length)!;
    choose(next);
    document.getElementById(next)?.focus();
  };
  return (
    <div role="tablist" aria-label="Pictures of the scale" onKeyDown={moveByKey}>
      {offered.map((tab) => (
        <button
          key={tab}
          id={tab}
          role="tab"
          title={ABOUT[tab]}
          aria-selected={tab === open}
          tabIndex={tab === open ? 0 : -1}
          onClick={() => choose(tab)}
        >
          {tab}
        </button>
      ))}
    </div>
  );
}
