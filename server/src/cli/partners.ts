import { existsSync } from "node:fs";
import { basename } from "node:path";
import type { Document } from "../model/document";
import { asPairedMap, asPairedScale, readSavedFile, siblingMaps, siblingScales } from "../model/saved-file";
import { readInput } from "./inputs";

export interface Checked {
  path: string;
  document: Document;
}

/** Reads the scale beside a map, or the map beside a scale, and makes the two known to each other. */
export function pairUp(own: Checked, encoding?: string): Checked | undefined {
  const isMap = own.document.language === "keymap";
  const language = isMap ? "scale" : "keymap";
  for (const path of isMap ? siblingScales(own.path) : siblingMaps(own.path)) {
    // Most scales have no map, and asking costs far less than failing to open one.
    const bytes = existsSync(path) && readInput({ path, language });
    if (!bytes || typeof bytes === "string") continue;
    const partner = { path, document: readSavedFile(language, bytes, path, encoding) };
    const [scale, map] = isMap ? [partner, own] : [own, partner];
    map.document.paired = asPairedScale(scale.document, basename(scale.path));
    scale.document.pairedMap = asPairedMap(map.document, basename(map.path));
    return partner;
  }
  return undefined;
}
