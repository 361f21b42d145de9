import { decodeFile, decodesLosslessly, encodeFile, plainEncoding, type Encoding } from "../notation/encoding";
import { refusalOfBinary } from "../notation/instrument-file";
import { LIMITS } from "../notation/limits";
import { wholeScale } from "../notation/scl/scale";
import { extensionOf, readDocument, type Document, type Language, type PairedMap, type PairedScale } from "./document";

export function sizeLimitOf(language: Language): number {
  return language === "markdown" ? LIMITS.markdownSize : LIMITS.tuningFileSize;
}

/** A file from its bytes, in whichever encoding. A caller need read no more than one byte past the limit. */
export function readSavedFile(
  language: Language,
  bytes: Uint8Array,
  name: string,
  namedEncoding?: string,
): Document & { saved?: Encoding } {
  const limit = sizeLimitOf(language);
  // The readers refuse by length, so there is no need to decode what they will not look at.
  if (bytes.length > limit) return readDocument(language, " ".repeat(limit + 1), name);
  const refusal = language === "markdown" ? undefined : refusalOfBinary(bytes);
  if (refusal) {
    const empty = readDocument(language, "", name);
    Object.assign(empty.file, { refusal });
    return empty;
  }
  const { text, encoding } = decodeFile(bytes, namedEncoding);
  return Object.assign(readDocument(language, text, name), { saved: encoding });
}

/** What an editor hides about a file's bytes. */
export function inspectBytes(bytes: Uint8Array): Encoding | undefined {
  if (bytes.length > LIMITS.tuningFileSize) return undefined;
  const { text, encoding } = decodeFile(bytes);
  return { ...encoding, hasLoneCr: LONE_CR.test(text) };
}

/** Where the scale of a keyboard map may be: beside it, under the same name. */
export function siblingScales(mapName: string): string[] {
  return extensionOf(mapName) === "kbm" ? withExtensions(mapName, ["scl", "SCL", "ascl"]) : [];
}

export function asPairedScale(document: Document, name: string): PairedScale | undefined {
  if (document.language !== "scale") return undefined;
  const pitches = wholeScale(document.file);
  return pitches && { name, pitches, file: document.file, saved: document.saved };
}

export function siblingMaps(scaleName: string): string[] {
  return ["scl", "ascl"].includes(extensionOf(scaleName)) ? withExtensions(scaleName, ["kbm", "KBM"]) : [];
}

export function asPairedMap(document: Document, name: string): PairedMap | undefined {
  return document.language === "keymap" ? { name, file: document.file, saved: document.saved } : undefined;
}

/** The same text with no BOM and not in UTF-16. Undefined where the bytes are damaged, so that some would be lost. */
export function toPlainBytes(bytes: Uint8Array): Uint8Array | undefined {
  const { text, encoding } = decodeFile(bytes);
  return decodesLosslessly(bytes) ? encodeFile(text, plainEncoding(encoding), bytes) : undefined;
}

/** The line end of the old Mac OS: `3/2\r2/1` */
const LONE_CR = /\r(?!\n)/;

function withExtensions(name: string, extensions: string[]): string[] {
  const stem = name.slice(0, name.lastIndexOf("."));
  return extensions.map((extension) => `${stem}.${extension}`);
}
