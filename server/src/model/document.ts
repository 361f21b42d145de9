import type { Interval } from "../math/interval";
import type { Encoding } from "../notation/encoding";
import { readKeymap, type KeymapFile } from "../notation/keymap";
import { MarkdownFile } from "../notation/markdown/document";
import { readScale, type ScaleFile } from "../notation/scl/scale";
import type { Span } from "../notation/text";
import { MARKDOWN_DIALECTS } from "../protocol";
import type { Settings } from "./settings";

export type Language = "scale" | "keymap" | "markdown";

/** The other file of a scale and its map. */
export interface Partner<File> {
  name: string;
  file: File;
  saved?: Encoding;
  /** Nobody is shown its own problems, so this file must speak for both. */
  isUnseen?: boolean;
}

export type PairedMap = Partner<KeymapFile>;

export interface PairedScale extends Partner<ScaleFile> {
  pitches: Interval[];
}

/** What the text alone cannot tell. The editor or the command line finds it out. */
export interface Surroundings {
  /** How the file's bytes are stored. */
  saved?: Encoding;
  /** For a keyboard map: the scale that it maps. */
  paired?: PairedScale;
  /** For a scale: the keyboard map beside it. */
  pairedMap?: PairedMap;
}

/** One version of a text, read once for every feature. */
export type Document = Surroundings &
  (
    | { language: "scale"; file: ScaleFile; isAbleton: boolean }
    | { language: "keymap"; file: KeymapFile }
    | { language: "markdown"; file: MarkdownFile }
  );

export function languageOf(name: string, languageId?: string): Language | undefined {
  return BY_ID.get(languageId ?? "") ?? BY_EXTENSION.get(extensionOf(name));
}

export function readDocument(language: Language, text: string, name: string = "", previous?: Document): Document {
  if (language === "scale") return { language, file: readScale(text), isAbleton: extensionOf(name) === "ascl" };
  if (language === "keymap") return { language, file: readKeymap(text) };
  return { language, file: new MarkdownFile(text, previous?.language === "markdown" ? previous.file : undefined) };
}

/** How much attention Markdown gets at this offset: all of it, hovers on fractions only, or none. */
export function attentionAt(file: MarkdownFile, offset: number, { markdown }: Settings): "full" | "quiet" | "none" {
  const switched = file.switchAt(offset) ?? (markdown === "auto" ? undefined : markdown === "always");
  if (switched !== undefined) return switched ? "full" : "none";
  return file.isAboutTuning ? "full" : "quiet";
}

/** The document's own scale, or those in the fences that touch the span. */
export function scalesIn(document: Document, settings: Settings, within?: Span): ScaleFile[] {
  if (document.language === "scale") return document.file.refusal ? [] : [document.file];
  if (document.language === "keymap") return [];
  const { file } = document;
  // A tuning document is parsed anyway, so there a few blocks cost less than a search of the text.
  if (!(within && file.isAboutTuning) && !file.mayHaveScales) return [];
  return [...file.blocks(within)]
    .filter(({ kind, start }) => kind === "scl" && attentionAt(file, start, settings) !== "none")
    .map((fence) => file.scale(fence))
    .filter(({ refusal }) => !refusal);
}

/** In lower case, without its dot. */
export function extensionOf(name: string): string {
  return EXTENSION.exec(name)?.[1]?.toLowerCase() ?? "";
}

/** `.scl` in `werck3.scl` */
const EXTENSION = /\.(\w+)$/;

const BY_ID = new Map<string, Language>([
  ["scala-tuning", "scale"],
  ["scala-keymap", "keymap"],
  ...["markdown", ...MARKDOWN_DIALECTS.languages].map((id) => [id, "markdown"] as const),
]);

const BY_EXTENSION = new Map<string, Language>([
  ["scl", "scale"],
  ["ascl", "scale"],
  ["kbm", "keymap"],
  ...["md", "markdown", ...MARKDOWN_DIALECTS.extensions].map((extension) => [extension, "markdown"] as const),
]);
