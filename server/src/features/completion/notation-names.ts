import { fraction } from "../../math/decimal";
import { orUndefined } from "../../math/errors";
import type { Fraction } from "../../math/fraction";
import type { Settings } from "../../model/settings";
import { readTypedName } from "../../model/typed-name";
import { NAMED_RATIOS } from "../../theory/names";
import { SYSTEMS } from "../../theory/naming";

export interface Named {
  name: string;
  ratio: Fraction;
}

/** What is typed, if it is a whole name in any system; then the well-known ratios whose names it begins. */
export function namesBeginning(typed: string, settings: Settings): Named[] {
  if (typed === "") return [];
  const { interval, note } = readTypedName(typed, settings);
  const whole = [interval, note].flatMap((ratio) => (ratio ? [{ name: typed, ratio }] : []));
  const longer = wellKnown(settings).filter(({ name }) => name.startsWith(typed) && name !== typed);
  return [...whole, ...longer];
}

/** As intervals and as notes, in the user's notation. */
function wellKnown({ notation, tonic }: Settings): Named[] {
  const { intervals, notes } = SYSTEMS.find(({ id }) => id === notation) ?? {};
  const root = orUndefined(() => notes?.read(tonic));
  return NAMED_RATIOS.flatMap((known) => {
    const ratio = fraction(known.ratio);
    const names = [intervals?.write(ratio), root && notes?.write(ratio.mul(root))];
    return names.flatMap((name) => (name ? [{ name, ratio }] : []));
  });
}
