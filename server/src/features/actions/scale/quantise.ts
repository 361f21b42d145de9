import { bestEdos, edoStep, nearestStep } from "../../../theory/scale/edo";
import { replace } from "../../../notation/text";
import { writeScl } from "../../../notation/write";
import type { Fix } from "../../../model/fix";
import { grainOf, toleranceOf } from "../../../model/scale-shape";
import type { Settings } from "../../../model/settings";
import { showCents } from "../../../model/wording";
import { subjectOf, type Selection } from "../../../model/selection";

/** To the reference EDO, and to the two that fit these pitches best. */
export function quantise(selection: Selection, settings: Settings): Fix[] {
  const { pitches } = selection;
  const sameWithin = toleranceOf(pitches);
  const sizes = pitches.map(({ interval }) => interval.cents);
  const fits = bestEdos(sizes, sameWithin, 2, grainOf(pitches));
  const edos = new Set([settings.referenceEdo, ...fits.map(({ edo }) => edo)]);
  return [...edos].flatMap((edo) => quantiseTo(edo, selection, settings));
}

function quantiseTo(edo: number, selection: Selection, settings: Settings): Fix[] {
  const { pitches } = selection;
  const sizes = pitches.map(({ interval }) => interval.cents);
  const nearest = sizes.map((cents) => nearestStep(cents, edo));
  const largest = nearest.reduce((most, { deviation }) => Math.max(most, Math.abs(deviation)), 0);
  if (largest < 1e-6) return [];
  const edits = pitches.flatMap((entry, index) => {
    const { steps, deviation } = nearest[index]!;
    return Math.abs(deviation) < 1e-9 ? [] : [replace(entry, writeScl(edoStep(steps, edo)))];
  });
  const distinctBefore = new Set([0, ...sizes]).size;
  const distinctAfter = new Set([0, ...nearest.map(({ steps }) => steps)]).size;
  const warning = distinctAfter < distinctBefore ? "; some pitches merge" : "";
  const effect = `largest change ${showCents(largest, settings)}${warning}`;
  return [{ title: `Quantise ${subjectOf(selection)} to ${edo}-EDO (${effect})`, edits }];
}
