import { RatioLensError } from "../../math/errors";
import type { Interval } from "../../math/interval";
import { asPairedScale } from "../../model/saved-file";
import type { Document, PairedMap, Partner } from "../../model/document";
import { toKeymap, type Keymap } from "../../notation/keymap";
import type { ScaleFile } from "../../notation/scl/scale";
import { mistakesOf } from "../diagnostics";

/** A scale, and perhaps its map, in which no error was found. */
export interface Tuning {
  /** The scale's file name without its extension. */
  name: string;
  scale: ScaleFile;
  pitches: Interval[];
  map?: Keymap & { name: string };
  /** Each names its file and line. */
  warnings: string[];
}

/** Throws the first error of either file, since an instrument would play a part of a tuning as if it were the whole. */
export function checkTuning({ name, file }: Partner<ScaleFile>, map?: PairedMap): Tuning {
  const document: Document = { language: "scale", file, isAbleton: ABLETON_ENDING.test(name) };
  const warnings = warningsOf(name, document);
  const paired = asPairedScale(document, name);
  if (!paired?.pitches.length) throw new RatioLensError("range", `${name}: has no pitches to export.`);
  const tuning = { name: name.replace(FOLDER_OR_ENDING, ""), scale: file, pitches: paired.pitches, warnings };
  if (!map) return tuning;
  warnings.push(...warningsOf(map.name, { language: "keymap", file: map.file, paired }));
  const keymap = toKeymap(map.file);
  if (!keymap) throw new RatioLensError("syntax", `${map.name}: is not a whole keyboard map.`);
  return { ...tuning, map: { ...keymap, name: map.name } };
}

/** `major.ascl` */
const ABLETON_ENDING = /\.ascl$/i;
/** "scales/" and ".scl" in "scales/major.scl". */
const FOLDER_OR_ENDING = /^.*[/\\]|\.[a-z]+$/gi;

function warningsOf(name: string, document: Document): string[] {
  const { error, warnings } = mistakesOf(document);
  if (error) throw new RatioLensError("syntax", `${name}: ${error}`);
  return warnings.map((text) => `${name}: warning: ${text}`);
}
