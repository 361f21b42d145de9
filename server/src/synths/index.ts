import type { Synth } from "./synth";
import type { Target } from "./targets";

export const MODELS: Partial<Record<Target, Synth>> = {};
