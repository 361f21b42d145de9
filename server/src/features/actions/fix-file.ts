import { readDocument, type Language } from "../../model/document";
import { readSavedFile } from "../../model/saved-file";
import type { Settings } from "../../model/settings";
import { decodesLosslessly, encodeFile, plainEncoding } from "../../notation/encoding";
import { applyEdits, type Edit } from "../../notation/text";
import { safeEdits } from "../diagnostics";
import type { PreferredFixes } from "./fixes/preferred";

/**
 * The file after every safe fix, and those that `preferred` chooses, with all other bytes as they were.
 * Undefined where its bytes are damaged.
 */
export function withSafeFixes(
  language: Language,
  bytes: Uint8Array,
  name: string,
  settings: Settings,
  namedEncoding?: string,
  preferred?: PreferredFixes,
): Uint8Array | undefined {
  let document = readSavedFile(language, bytes, name, namedEncoding);
  const { saved } = document;
  if (!saved || document.file.refusal) return bytes;
  if (!decodesLosslessly(bytes, namedEncoding)) return undefined;
  const nextEdits = (): Edit[] => preferred?.next(document, settings) ?? safeEdits(document, settings);
  // One fix can uncover another: `6 / 4` is closed up, and then reduced.
  for (let edits = nextEdits(); edits.length > 0; edits = nextEdits()) {
    document = readDocument(language, applyEdits(document.file.source, edits), name);
  }
  return encodeFile(document.file.source, language === "markdown" ? saved : plainEncoding(saved), bytes);
}
