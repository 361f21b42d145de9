import { Interval } from "../../math/interval";
import type { ScaleFile } from "../../notation/scl/scale";
import type { ScaleFocus } from "../../protocol";
import { baseFrequencyOf } from "../../model/scale-facts";
import type { Settings } from "../../model/settings";
import { intervalMatrix } from "./matrix";
import { treePath } from "./tree-path";

/** The parts of the view that depend on the selected degree. */
export function scaleFocus(scale: ScaleFile, degree: number, settings: Settings): ScaleFocus {
  const pitches = [Interval.UNISON, ...scale.entries.map(({ interval }) => interval)];
  const selected = pitches[degree];
  return {
    degree,
    matrix: intervalMatrix(pitches, degree, baseFrequencyOf(scale, settings), settings),
    tree: selected ? treePath(selected, settings) : { title: "", steps: [], note: "Select a pitch that can be read." },
  };
}
