import { Interval } from "../../math/interval";
import { MIDI_NOTES, frequencyOfKey, type Keymap } from "../../notation/keymap";
import { writeKeymap } from "../../notation/keymap-text";
import { wholeScale, type ScaleFile } from "../../notation/scl/scale";
import type { WizardStep } from "../../protocol";
import { mostPortableMap } from "../../synths/spelling";
import { baseFrequencyOf } from "../../model/scale-facts";
import type { Settings } from "../../model/settings";
import { askChoice, askWhole, type Interview } from "../../model/interview";
import { ASK_FOR_REFERENCE, readReference } from "../../model/reference";
import { replay } from "./wizard";

export function newKeymap(scale: ScaleFile | undefined, answers: string[], settings: Settings): WizardStep {
  const pitches = scale && wholeScale(scale);
  if (!scale || !pitches?.length) {
    return { error: "A keyboard map is made for a scale. Open one that has pitches and no errors." };
  }
  const paired = { name: "the scale", pitches, file: scale, isUnseen: true };
  return replay(interview(scale, pitches, baseFrequencyOf(scale, settings)), answers, "keymap", paired);
}

interface Layout {
  label: string;
  detail: string;
  /** Lists of entries that mean the same. */
  spellings: number[][];
}

function* interview(scale: ScaleFile, pitches: Interval[], baseFrequency: number): Interview<string> {
  const { spellings } = yield* askChoice("How do the pitches lie on the keys?", layoutsFor(pitches));
  const middleNote = yield* askWhole("Which MIDI note plays 1/1? Middle C is 60.", 60, 0, MIDI_NOTES - 1);
  const usual = Number((baseFrequency * Interval.fromCents(100 * (middleNote - 60)).factor).toFixed(4));
  const { frequency, referenceKey = middleNote } = readReference(
    yield { prompt: ASK_FOR_REFERENCE, initial: String(usual) },
  );
  const header = { firstNote: 0, lastNote: MIDI_NOTES - 1, middleNote, referenceNote: referenceKey, frequency };
  const maps = spellings.map((degrees) => ({ ...header, size: degrees.length, formalOctave: pitches.length, degrees }));
  const others = referenceKey === middleNote ? [] : maps.flatMap((map) => tunedByMiddleNote(map, pitches));
  const texts = [...maps, ...others].map(write);
  return mostPortableMap(texts, scale, pitches);
}

/** The same map for the synths that take the reference note to be the middle note. */
function tunedByMiddleNote(map: Keymap, pitches: Interval[]): Keymap[] {
  const frequency = Number(frequencyOfKey(map, pitches, map.middleNote)?.toFixed(6));
  return frequency >= 1 && frequency < 1e6 ? [{ ...map, referenceNote: map.middleNote, frequency }] : [];
}

function layoutsFor(pitches: Interval[]): Record<string, Layout> {
  const { length } = pitches;
  const consecutive = pitches.map((_, degree) => degree);
  const layouts: Record<string, Layout> = {
    linear: { label: "One degree a key", detail: "on white and black keys alike", spellings: [consecutive, []] },
  };
  if (length === 7) {
    layouts.white = {
      label: "On the white keys",
      detail: "each black key doubles the white key below it",
      spellings: [[0, 0, 1, 1, 2, 3, 3, 4, 4, 5, 5, 6]],
    };
  }
  if (length !== 12) {
    layouts.nearest = {
      label: "Twelve keys a period",
      detail: "each plays the nearest pitch",
      spellings: [nearestDegrees(pitches)],
    };
  }
  return layouts;
}

/** For each of twelve keys that divide the period equally, the degree that lies nearest. */
function nearestDegrees(pitches: Interval[]): number[] {
  const period = pitches.at(-1)!.cents;
  const places = [0, ...pitches.map(({ cents }) => (12 * cents) / period)];
  return Array.from({ length: 12 }, (_, key) => {
    const distances = places.map((place) => Math.abs(place - key));
    return distances.reduce((nearest, distance, degree) => (distance < distances[nearest]! ? degree : nearest), 0);
  });
}

function write(map: Keymap): string {
  return `! A keyboard map for the scale of the same name\n${writeKeymap(map)}`;
}
