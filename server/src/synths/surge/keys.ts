import { replace } from "../../notation/text";
import { splitDegree } from "../../theory/scale/degrees";
import { causeAt } from "../causes";
import { centsAt, raise } from "../linear";
import { changedTo } from "../respellings";
import type { Cause } from "../synth";
import type { SurgeMap } from "./map";

/** What stops a map that was read from being laid on a scale of `count` pitches. */
export function mismatches(map: SurgeMap, count: number): Cause[] {
  const { formalOctave, referenceNote, degrees } = map;
  const causes: Cause[] = [];
  if (formalOctave.value > count) {
    const reason = `it allows no formal octave above the scale's count, ${count}`;
    // A linear map makes no use of its formal octave.
    const respelling = degrees.length === 0 ? changedTo(formalOctave, count) : undefined;
    causes.push(causeAt("map", formalOctave, reason, respelling));
  }
  if (degrees.length > 0 && referenceDegree(map) === null)
    causes.push(causeAt("map", referenceNote, "it cannot tune from an unmapped key"));
  return causes;
}

/** Each key's frequency. The first and last note make no difference to it. */
export function layOut(map: SurgeMap, cents: number[]): (key: number) => number | null {
  const { degrees, frequency, referenceNote, middleNote } = map;
  const size = degrees.length;
  const { span, octave } = unroll(map, cents.length);
  const start = size === 0 ? middleNote.value : startOfPattern(map);
  const reference = centsAt(cents, size === 0 ? referenceNote.value - start : referenceDegree(map)!);

  function centsOfKey(key: number): number | null {
    if (size === 0) return centsAt(cents, key - start);
    const { periods: repeat, within } = splitDegree(key - start, size);
    const degree = degrees[within] ?? null;
    if (degree === null) return null;
    if (octave === 0 || octave === size) return centsAt(cents, degree + repeat * size);
    return centsAt(cents, degree === 0 ? octave + (repeat - 1) * span : degree + repeat * span);
  }

  return (key) => {
    const height = key === referenceNote.value ? reference : centsOfKey(key);
    return height === null ? null : raise(frequency.value, height - reference);
  };
}

export function departuresOf(map: SurgeMap, count: number): Cause[] {
  if (map.degrees.length === 0) return [];
  return [repeatCause(map, count), referenceCause(map, count)].filter((cause) => cause !== undefined);
}

/** Where an entry lies past the period, the scale counts as several periods long, and the formal octave grows too. */
function unroll({ degrees, formalOctave }: SurgeMap, count: number): { span: number; octave: number } {
  const highest = degrees.reduce<number>((most, degree) => Math.max(most, degree ?? 0), 1);
  const periods = Math.ceil(highest / count);
  const span = periods * count;
  return { span, octave: formalOctave.value === 0 && periods > 1 ? span : formalOctave.value * periods };
}

function referenceDegree({ degrees, referenceNote, middleNote }: SurgeMap): number | null {
  return degrees[splitDegree(referenceNote.value - middleNote.value, degrees.length).within] ?? null;
}

/** The first key of the reference note's repeat; but one repeat too low where a later repeat starts on that note. */
function startOfPattern({ degrees, referenceNote, middleNote }: SurgeMap): number {
  const { periods, within } = splitDegree(referenceNote.value - middleNote.value, degrees.length);
  return middleNote.value + (within === 0 && periods > 0 ? periods - 1 : periods) * degrees.length;
}

function repeatCause(map: SurgeMap, count: number): Cause | undefined {
  const { formalOctave, degrees, middleNote } = map;
  const { span, octave } = unroll(map, count);
  const meant = formalOctave.value || count;
  if (span > count) {
    const reason = `with an entry past the period, it repeats the map every ${span / count} periods`;
    return causeAt("map", formalOctave, reason);
  }
  if (octave === 0 && degrees.length !== count) {
    const reason = "it takes a formal octave of 0 for the map's size";
    return causeAt("map", formalOctave, reason, changedTo(formalOctave, count));
  }
  if (meant === count) return undefined;
  if (octave !== degrees.length)
    return causeAt("map", formalOctave, "it repeats the map at the scale's period, not at the formal octave");
  if (startOfPattern(map) === middleNote.value) return undefined;
  return causeAt("map", middleNote, "it starts the scale anew in the repeat of the map that holds the reference note");
}

function referenceCause(map: SurgeMap, count: number): Cause | undefined {
  const { referenceNote, middleNote, formalOctave, degrees } = map;
  if (referenceNote.value - startOfPattern(map) !== degrees.length) return undefined;
  const reason = "it puts the other keys a repeat too high when the reference note starts a later repeat of the map";
  if (formalOctave.value % count !== 0) return causeAt("map", referenceNote, reason);
  const title = `Make ${referenceNote.value} the middle note`;
  const edits = [replace(middleNote, String(referenceNote.value))];
  return causeAt("map", referenceNote, reason, { title, edits });
}
