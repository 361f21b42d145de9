import { keyNamesOf } from "../../model/key-names";
import { nameOfKey } from "../../model/notes";
import { DEFAULT_SETTINGS, type Settings } from "../../model/settings";
import { noteNames } from "../../notation/scl/directives";
import type { ScaleFile } from "../../notation/scl/scale";

/** The scale's own names, or else ours. Unless the user has chosen a tonic, it is the key that plays 1/1. */
export function namesForKeys(scale: ScaleFile, key: number, settings: Settings): (string | undefined)[] {
  const own = noteNames(scale.directives);
  if (own.some(Boolean)) return own;
  const tonic = settings.tonic === DEFAULT_SETTINGS.tonic ? nameOfKey(key) : settings.tonic;
  return keyNamesOf(scale, { ...settings, tonic: tonic.replace("♯", "#").replace("♭", "b") });
}
