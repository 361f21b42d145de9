import type { JSX } from "preact";
import type { ScaleFocus } from "../../../server/src/protocol";
import { ChainPicture } from "./chain";
import { EntropyPicture } from "./entropy";
import { FifthsPicture } from "./fifths";
import { LatticePicture } from "./lattice";
import { Matrix } from "./matrix";
import { Overview } from "./overview";
import { PianoPicture } from "./piano";
import type { PitchesProps } from "./props";
import { PitchTable } from "./table";
import type { Tab } from "./tabs";
import { Tree } from "./tree";

export function TabContent({ tab, focus, ...props }: PitchesProps & { tab: Tab; focus?: ScaleFocus }): JSX.Element {
  const { scale, selected, player, onSelect } = props;
  const { fifths, chain, piano, pitches } = scale;
  switch (tab) {
    case "Circle":
      return <Overview {...props} />;
    case "Table":
      return <PitchTable {...props} />;
    case "Keyboard":
      return (
        <PianoPicture
          piano={piano}
          player={player}
          isSelected={({ degree }) => degree === selected % (pitches.length - 1)}
          onSelect={({ degree }) => degree !== undefined && onSelect(degree)}
        />
      );
    case "Fifths":
      if (!fifths) return <p class="quiet">These pitches do not make a circle of twelve fifths.</p>;
      return <FifthsPicture {...props} fifths={fifths} />;
    case "Chain":
      if (!chain) return <p class="quiet">These pitches do not make a chain of one interval.</p>;
      return <ChainPicture {...props} chain={chain} />;
    case "Matrix":
      return <>{focus && <Matrix matrix={focus.matrix} selected={selected} player={player} />}</>;
    case "Lattice":
      return <LatticePicture {...props} />;
    case "Tree":
      return <>{focus && <Tree tree={focus.tree} />}</>;
    case "Entropy":
      return <EntropyPicture {...props} />;
  }
}
