import { lmms } from "./lmms";
import { sfizz } from "./sfizz";
import { surge } from "./surge";
import type { Synth } from "./synth";
import type { Target } from "./targets";
import { tune } from "./tune";
import { vital } from "./vital";
import { yoshimi } from "./yoshimi";
import { zynaddsubfx } from "./zynaddsubfx";

export const MODELS: Record<Target, Synth> = {
  zynaddsubfx,
  yoshimi,
  surge,
  sfizz,
  tune,
  vital,
  lmms,
};
