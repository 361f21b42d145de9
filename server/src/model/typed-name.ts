import { orUndefined } from "../math/errors";
import type { Fraction } from "../math/fraction";
import { SYSTEMS } from "../theory/naming";
import type { NamingSystem } from "../theory/naming/system";
import type { Settings } from "./settings";

/** `A4` is both. */
export interface NamedRatios {
  interval?: Fraction;
  /** Over the tonic. */
  note?: Fraction;
}

/** What a name such as `M3^5` or `E4^5` stands for. Where systems differ, the user's own is heard. */
export function readTypedName(name: string, { notation, tonic }: Settings): NamedRatios {
  if (!MAY_BE_NAME.test(name)) return {};
  const systems = [...SYSTEMS.filter(({ id }) => id === notation), ...SYSTEMS.filter(({ id }) => id !== notation)];
  const first = (read: (system: NamingSystem) => Fraction | undefined): Fraction | undefined =>
    systems.map((system) => orUndefined(() => read(system))).find((ratio) => ratio !== undefined);
  return {
    interval: first(({ intervals }) => intervals?.read(name)),
    note: first(({ notes }) => notes?.read(name).div(notes.read(tonic))),
  };
}

/** A letter, and later a degree or an octave: `M3`, `1o4`, `Bb4^7`, `yo 3rd`. A bare `E` may be any word. */
const MAY_BE_NAME = /^-?\d*[a-z].{0,98}\d/i;
