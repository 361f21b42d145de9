import { mistakesOf } from "../features/diagnostics";
import type { Interval } from "../math/interval";
import type { Document } from "../model/document";
import { readSavedFile } from "../model/saved-file";
import { descriptionOf, wholeScale, type ScaleFile } from "../notation/scl/scale";
import { findInputs, readInput, type Input } from "./inputs";
import { EXIT, complain, printJson } from "./output";

export interface WholeScale {
  file: string;
  description: string;
  pitches: Interval[];
  document: Document;
}

export interface Unusable {
  file: string;
  error: string;
  status: number;
}

/** A scale with a mistake is of no use here, since a part of it would be taken for the whole. */
export function readWholeScale(input: Input, encoding?: string): WholeScale | Unusable {
  const file = input.path;
  const bytes = readInput(input);
  if (typeof bytes === "string") return { file, error: `cannot be read: ${bytes}`, status: EXIT.wrongCall };
  if (input.language !== "scale") return { file, error: "is not a scale.", status: EXIT.wrongCall };
  const document = readSavedFile("scale", bytes, file, encoding);
  const scale = document.file as ScaleFile;
  const pitches = wholeScale(scale);
  if (pitches) return { file, description: descriptionOf(scale), pitches, document };
  const { error, warnings } = mistakesOf(document);
  return { file, error: error ?? warnings[0] ?? "is not a whole scale.", status: EXIT.badInput };
}

/** The one scale that an argument names. What is wrong with it is printed; if it is unusable, the exit status comes back. */
export function readNamedScale(path: string, options: { format: string; encoding?: string }): WholeScale | number {
  const [input] = findInputs([path], ["scale"], "scale");
  const scale =
    input?.path === path
      ? readWholeScale(input, options.encoding)
      : { file: path, error: "is a folder. Name one scale.", status: EXIT.wrongCall };
  if ("error" in scale) {
    if (options.format === "json") printJson({ file: path, error: scale.error });
    else complain(`${path}: ${scale.error}`);
    return scale.status;
  }
  for (const text of mistakesOf(scale.document).warnings) complain(`${path}: warning: ${text}`);
  return scale;
}
