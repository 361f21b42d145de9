import { fraction } from "../../math/decimal";
import { Interval } from "../../math/interval";
import { justNoteName, systemOf } from "../../model/note-names";
import type { Settings } from "../../model/settings";
import { readTypedName } from "../../model/typed-name";
import { NAMED_RATIOS } from "../../theory/names";

export interface Named {
  name: string;
  value: Interval;
}

/** What is typed, if it is a whole name in any system; then the well-known ratios whose names it begins. */
export function namesBeginning(typed: string, settings: Settings): Named[] {
  if (typed === "") return [];
  const { interval, note } = readTypedName(typed, settings);
  const whole = [interval, note].flatMap((value) => (value ? [{ name: typed, value }] : []));
  const longer = wellKnown(settings).filter(({ name }) => name.startsWith(typed) && name !== typed);
  return [...whole, ...longer];
}

/** As intervals and as notes, in the user's notation. */
function wellKnown(settings: Settings): Named[] {
  const intervals = systemOf(settings)?.intervals;
  return NAMED_RATIOS.flatMap((known) => {
    const ratio = fraction(known.ratio);
    const names = new Set([intervals?.write(ratio), justNoteName(ratio, settings)]);
    return [...names].flatMap((name) => (name ? [{ name, value: Interval.fromRatio(ratio) }] : []));
  });
}
