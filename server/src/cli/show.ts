import { mistakesOf } from "../features/diagnostics";
import type { Document, Language } from "../model/document";
import { nameOfKey } from "../model/notes";
import { recipeOf } from "../model/recipe";
import { readSavedFile } from "../model/saved-file";
import { headline } from "../model/scale-facts";
import { DEFAULT_SETTINGS, withoutHints } from "../model/settings";
import { counted } from "../model/wording";
import { scaleTable, tableCells } from "../features/view";
import { titleOfEncoding } from "../notation/code-pages/names";
import { firstEightBitLetter, type Encoding } from "../notation/encoding";
import { MIDI_NOTES, degreeOfKey, frequencyOfKey, toKeymap, type Keymap, type KeymapFile } from "../notation/keymap";
import { isValid } from "../notation/scl/pitch-line";
import { descriptionOf, type ScaleFile } from "../notation/scl/scale";
import { findInputs, readInput, type Input } from "./inputs";
import { EXIT, colours, complain, print, printJson, printTable, printable, withProgress } from "./output";

export interface ShowOptions {
  format: "text" | "json";
  map?: string;
  encoding?: string;
}

export function show(paths: string[], options: ShowOptions): number {
  const asJson = options.format === "json";
  const fail = (file: string, { error, status }: Failure): number => {
    if (asJson) printJson({ file, error });
    else complain(`${file}: ${error}`);
    return status;
  };
  const mapFile =
    options.map === undefined ? undefined : load({ path: options.map, language: "keymap" }, "keymap", options.encoding);
  if (mapFile && "error" in mapFile) return fail(options.map!, mapFile);
  const map = mapFile && toKeymap(mapFile.file as KeymapFile);

  const inputs = findInputs(paths, ["scale"], "scale");
  if (inputs.length === 0) complain("No .scl or .ascl file was found.");
  let status: number = EXIT.ok;
  const doubts: string[] = [];
  for (const input of withProgress(inputs)) {
    const document = load(input, "scale", options.encoding);
    if ("error" in document) {
      status = Math.max(status, fail(input.path, document));
      continue;
    }
    const scale = document.file as ScaleFile;
    if (asJson) printJson(toRecord(input.path, scale, map));
    else printScale(input.path, scale, map, input !== inputs[0]);
    const doubt = document.saved && doubtAboutLetters(descriptionOf(scale), document.saved, options.encoding);
    if (doubt) doubts.push(`${input.path}: note: ${doubt}`);
  }
  if (doubts[0]) complain(doubts[0]);
  if (doubts.length > 1) complain(`The letters of ${counted(doubts.length - 1, "more file")} are a guess too.`);
  return status;
}

interface Failure {
  error: string;
  status: number;
}

const SETTINGS = withoutHints(DEFAULT_SETTINGS);

/** An 8-bit file does not say which code page it is in. */
function doubtAboutLetters(description: string, saved: Encoding, named: string | undefined): string | undefined {
  if (firstEightBitLetter(description, saved) < 0) return undefined;
  const title = titleOfEncoding(saved.name);
  const advice = "If it looks wrong, name the encoding with --encoding.";
  if (saved.hasStrayBytes) return `some bytes are not ${title}, so a guess reads those as Windows-1252. ${advice}`;
  return named === saved.name
    ? undefined
    : `not UTF-8, so the description is read as ${title}, which is a guess. ${advice}`;
}

/** A file with an error is not shown at all, since a table of part of it would look like the whole. */
function load(input: Input, wanted: Language, encoding?: string): Document | Failure {
  const bytes = readInput(input);
  if (typeof bytes === "string") return { error: `cannot be read: ${bytes}`, status: EXIT.wrongCall };
  if (input.language !== wanted) {
    const advice = input.language === "keymap" ? " Give a keyboard map with --map, after its scale." : "";
    return { error: `is not a ${wanted === "scale" ? "scale" : "keyboard map"}.${advice}`, status: EXIT.wrongCall };
  }
  const document = readSavedFile(wanted, bytes, input.path, encoding);
  const { error, warnings } = mistakesOf(document);
  for (const text of warnings) complain(`${input.path}: warning: ${text}`);
  return error ? { error, status: EXIT.badInput } : document;
}

function keysOf(scale: ScaleFile, map: Keymap): { note: number; hz: number | null }[] {
  const pitches = scale.entries.filter(isValid).map(({ interval }) => interval);
  return Array.from({ length: MIDI_NOTES }, (_, note) => ({ note, hz: frequencyOfKey(map, pitches, note) }));
}

function toRecord(file: string, scale: ScaleFile, map: Keymap | undefined): unknown {
  const recipe = recipeOf(scale);
  const pitches = scale.entries.filter(isValid).map(({ text, form, interval }, index) => ({
    text,
    cents: interval.cents,
    ratio: form === "cents" ? undefined : interval.ratio?.toString(),
    meant: recipe?.pitches[index]?.meant,
  }));
  const structure = recipe && { kind: recipe.kind, summary: recipe.summary };
  return { file, description: descriptionOf(scale), structure, pitches, keys: map && keysOf(scale, map) };
}

function printScale(path: string, scale: ScaleFile, map: Keymap | undefined, followsAnother: boolean): void {
  print(`${followsAnother ? "\n" : ""}${colours.bold(printable(path))}: ${printable(descriptionOf(scale))}`);
  print(`${headline(scale, SETTINGS)}\n`);
  const [headings, ...rows] = tableCells(scaleTable(scale, SETTINGS));
  // With a map, the keys' own frequencies follow, and those from the default 1/1 would contradict them.
  printTable(
    [headings!, ...rows].map((row) => row.filter((_, column) => !map || headings![column] !== "hertz")),
    true,
  );
  if (!map) return;
  const keys = keysOf(scale, map).map(({ note, hz }) => [
    String(note),
    nameOfKey(note),
    hz === null ? "" : String(degreeOfKey(map, note, scale.entries.length)),
    hz === null ? "" : hz.toFixed(4),
    hz === null ? "unmapped" : "",
  ]);
  print("");
  printTable([["key", "name", "degree", "hertz", ""], ...keys], true);
}
