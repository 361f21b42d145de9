import { orUndefined } from "../math/errors";
import { Fraction } from "../math/fraction";
import { Interval } from "../math/interval";
import { SYSTEMS, readColorSpoken } from "../theory/naming";
import type { NamingSystem } from "../theory/naming/system";
import { readUpsAndDowns, readUpsAndDownsNote, type EdoSteps } from "../theory/naming/ups-and-downs";
import type { Settings } from "./settings";

/** `A4` is both. */
export interface NamedValues {
  interval?: Interval;
  /** Over the tonic. */
  note?: Interval;
}

/** What a name such as `M3^5` or `E4^5` stands for. Where systems differ, the user's own is heard. */
export function readTypedName(name: string, { notation, tonic }: Settings): NamedValues {
  if (!MAY_BE_NAME.test(name)) return {};
  if (name.includes(" ")) return { interval: orUndefined(() => Interval.fromRatio(readColorSpoken(name))) };
  if (name.includes("\\")) {
    return {
      interval: orUndefined(() => sizeOf(readUpsAndDowns(name))),
      note: orUndefined(() => sizeOf(readUpsAndDownsNote(name, tonic))),
    };
  }
  const systems = [...SYSTEMS.filter(({ id }) => id === notation), ...SYSTEMS.filter(({ id }) => id !== notation)];
  const first = (read: (system: NamingSystem) => Fraction | undefined): Interval | undefined => {
    const ratio = systems.map((system) => orUndefined(() => read(system))).find((each) => each !== undefined);
    return ratio && Interval.fromRatio(ratio);
  };
  return {
    interval: first(({ intervals }) => intervals?.read(name)),
    note: first(({ notes }) => notes?.read(name).div(notes.read(tonic))),
  };
}

function sizeOf({ steps, edo }: EdoSteps): Interval {
  return Interval.fromCents(Fraction.of(1200n * BigInt(steps), BigInt(edo)));
}

/** A letter, and later a degree or an octave: `M3`, `1o4`, `Bb4^7`, `yo 3rd`. A bare `E` may be any word. */
const MAY_BE_NAME = /^[-^~]*\d*[a-z].{0,98}\d/i;
