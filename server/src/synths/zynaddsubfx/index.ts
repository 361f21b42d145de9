import type { Synth } from "../synth";
import { loadWith } from "../zyn-family/load";
import { readMap } from "./map";
import { readScale } from "./scale";

export const zynaddsubfx: Synth = {
  knownBy: "running",
  load: (scale, map) => loadWith({ readScale, readMap }, scale, map),
};
