import { orUndefined } from "../math/errors";
import { Interval } from "../math/interval";
import { applyEdits } from "../notation/text";
import { readTuningFile } from "../notation/tuning-file";
import { AUDIBLE, soundAlike, wrongKey, type WrongKey } from "./keys";
import type { Pair } from "./pair";
import type { Cause, FileKind, Playing, Synth } from "./synth";

/** One way in which a synth does not play what the files mean. */
export interface Failure {
  file: FileKind;
  /** Absent where the model has recorded none. */
  cause?: Cause;
  effect: Effect;
}

export type Effect =
  | { kind: "refusal" }
  | { kind: "size"; plays: number; meant: number }
  | { kind: "pitch"; index: number; plays: number; meant: number }
  | ({ kind: "key" } & WrongKey);

/** The difference between what a synth plays and what is meant. A departure that cannot be heard is left out. */
export function failuresOf(synth: Synth, pair: Pair): Failure[] {
  const loaded = synth.load(pair.scale, pair.map?.file);
  if ("refusals" in loaded) {
    return loaded.refusals.map((cause) => ({ file: cause.file, cause, effect: { kind: "refusal" } }));
  }
  const inScale = scaleFailures(loaded, pair);
  if (!pair.map) return inScale;
  const heard = wrongKey(loaded.hertzOf, pair.map.meant, pair.pitches);
  if (!heard) return [];
  if (inScale.length === 0) return keyFailures(synth, loaded, pair, heard);
  // The map is to blame only for what the misread scale does not explain.
  const asRead = orUndefined(() => loaded.cents.map((cents) => Interval.fromCents(cents)));
  const causes = loaded.departures.filter(({ file }) => file === "map");
  const isMapToBlame = asRead && causes.length > 0 && wrongKey(loaded.hertzOf, pair.map.meant, asRead);
  if (!isMapToBlame) return inScale;
  return [...inScale, ...keyFailures(synth, { ...loaded, departures: causes }, pair, heard)];
}

function scaleFailures({ cents, departures }: Playing, { pitches }: Pair): Failure[] {
  if (cents.length !== pitches.length) {
    const cause = departures.find(({ file }) => file === "scale");
    return [{ file: "scale", cause, effect: { kind: "size", plays: cents.length, meant: pitches.length } }];
  }
  const failures: Failure[] = [];
  let causes: Map<number | undefined, Cause> | undefined;
  for (let index = 0; index < cents.length; index++) {
    const plays = cents[index]!;
    const meant = pitches[index]!.cents;
    const limit = index === cents.length - 1 ? AUDIBLE / PERIODS_HEARD : AUDIBLE;
    if (Math.abs(plays - meant) < limit) continue;
    causes ??= new Map(departures.filter(({ file }) => file === "scale").map((cause) => [cause.pitch, cause]));
    const cause = causes.get(index) ?? causes.get(undefined);
    failures.push({ file: "scale", cause, effect: { kind: "pitch", index, plays, meant } });
  }
  return failures;
}

/** An error in the period adds up, this many times over, towards the ends of a keyboard. */
const PERIODS_HEARD = 4;

/** Each one that is tried costs a reading of the map. */
const MOST_CAUSES_TO_TRY = 20;

function keyFailures(synth: Synth, loaded: Playing, pair: Pair, key: WrongKey): Failure[] {
  const inMap = loaded.departures.filter(({ file }) => file === "map");
  const suspects = inMap.length > 0 ? inMap : loaded.departures;
  const canTry = inMap.length > 1 && inMap.length <= MOST_CAUSES_TO_TRY;
  const audible = canTry ? inMap.filter((cause) => !isHarmless(cause, synth, loaded, pair)) : suspects;
  const causes = audible.length > 0 ? audible : suspects;
  const effect: Effect = { kind: "key", ...key };
  return causes.length > 0 ? causes.map((cause) => ({ file: cause.file, cause, effect })) : [{ file: "map", effect }];
}

/** Whether the synth sounds the same once this place in the map is respelled. */
function isHarmless({ respelling }: Cause, synth: Synth, loaded: Playing, { scale, map }: Pair): boolean {
  if (!respelling || !map) return false;
  const { source, lines } = readTuningFile(applyEdits(map.file.source, respelling.edits));
  const mended = synth.load(scale, { source, lines, saved: map.file.saved });
  if ("refusals" in mended) return false;
  return soundAlike(mended.hertzOf, loaded.hertzOf);
}
