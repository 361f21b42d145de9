import { surge } from "./surge";
import type { Synth } from "./synth";
import type { Target } from "./targets";
import { yoshimi } from "./yoshimi";
import { zynaddsubfx } from "./zynaddsubfx";

export const MODELS: Partial<Record<Target, Synth>> = {
  zynaddsubfx,
  yoshimi,
  surge,
};
