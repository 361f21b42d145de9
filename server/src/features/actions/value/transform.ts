import { shortened } from "../../../math/decimal";
import { Interval } from "../../../math/interval";
import { replace } from "../../../notation/text";
import type { Fix } from "../../../model/fix";
import type { Settings } from "../../../model/settings";
import type { Site } from "../../../model/site";
import { writeCentsAt, writeDecimal, writeExactAt } from "./write-at";

/** `6/4` */
const PLAIN_FRACTION = /^\d+\/\d+$/;

/** Lowest terms, octave reduction and both inversions, each written in the form that the value has now. */
export function transformations(site: Site, settings: Settings): Fix[] {
  const { interval, notation } = site;
  if (!interval) return [];
  const offer = (title: string, result: Interval | false): Fix[] => {
    const text = result && writeAlike(site, result, settings);
    if (!text || text === site.text) return [];
    return [{ title: `${title}: ${shortened(text)}`, edits: [replace(site, text)], meant: result }];
  };
  const isOutside = interval.compare(Interval.UNISON) < 0 || interval.compare(Interval.OCTAVE) > 0;
  const isUnreduced = PLAIN_FRACTION.test(notation) && notation !== interval.ratio?.toString();
  return [
    ...offer("Reduce to lowest terms", isUnreduced && interval),
    ...offer("Reduce to the octave", isOutside && interval.reduce()),
    ...offer("Invert", interval.cents !== 0 && interval.invert()),
    ...offer("Octave complement", interval.cents > 0 && interval.cents < 1200 && Interval.OCTAVE.deviation(interval)),
  ];
}

function writeAlike(site: Site, interval: Interval, settings: Settings): string | undefined {
  if (site.decimal?.unit === "factor") return writeDecimal(interval);
  const exact = site.decimal ? undefined : writeExactAt(site, interval, settings);
  return exact ?? writeCentsAt(site, interval, settings);
}
