import { existsSync } from "node:fs";
import { checkTuning, exportTuning, type Exported, type Placement } from "../features/export";
import { RatioLensError, attempt } from "../math/errors";
import { languageOf, type Document, type Language } from "../model/document";
import { asPairedMap, readSavedFile, siblingMaps } from "../model/saved-file";
import { FORMATS } from "../notation/formats";
import type { Format, FormatOptions } from "../notation/formats/format";
import type { ScaleFile } from "../notation/scl/scale";
import { STANDARD_INPUT, causeOf, readInput } from "./inputs";
import { EXIT, complain, refuse } from "./output";
import { writeFile } from "./replace-file";

export interface ExportOptions extends FormatOptions, Partial<Placement> {
  to: string;
  /** False for `--no-map`. */
  map?: string | false;
  output?: string;
  force?: boolean;
  encoding?: string;
}

export function exportScale(path: string, options: ExportOptions): number {
  const format = FORMATS.find(({ id }) => id === options.to.toLowerCase());
  if (!format) return refuse(`error: '${options.to}' is no format. Use ${FORMATS.map(({ id }) => id).join(", ")}.`);
  const output = options.output === "-" ? undefined : options.output;
  const misuse = misuseOf(format, { ...options, output });
  if (misuse) return refuse(`error: ${misuse}`);

  const exported = attempt(() => readAndExport(path, format, options));
  if (typeof exported === "string") return refuse(exported);
  if (exported instanceof RatioLensError) return refuse(exported.message, EXIT.badInput);
  if (output === undefined) process.stdout.write(exported.bytes);
  else {
    const failure = save(output, exported.bytes, options.force);
    if (failure) return refuse(`${output}: ${failure}`);
  }
  complain(`${exported.layout} ${exported.losses}`);
  if (output === undefined) return EXIT.ok;
  complain(`Wrote ${output}. ${exported.loading}`);
  if (format.id === "korg" && !output.toLowerCase().endsWith(`.${exported.extension}`))
    complain(`Korg's librarian opens it only under a name that ends in .${exported.extension}.`);
  return EXIT.ok;
}

/** A line for each format, for the help. */
export function listFormats(): string {
  return FORMATS.map(({ id, instruments }) => `  ${id.padEnd(13)}${instruments}`).join("\n");
}

const FLAGS: Record<keyof FormatOptions, string> = {
  device: "--device",
  program: "--program",
  model: "--model",
  detuneOnly: "--detune-only",
  sysex: "--sysex",
};

function misuseOf(format: Format, options: ExportOptions): string | undefined {
  const given = (Object.keys(FLAGS) as (keyof FormatOptions)[]).filter((name) => options[name] !== undefined);
  const idle = given.find((name) => !format.options.includes(name));
  if (idle) return `${FLAGS[idle]} means nothing to the format ${format.id}.`;
  if (options.map && isPlaced(options)) return "a map places 1/1 itself. Give either --map, or --key and --frequency.";
  if ((format.isBinary || options.sysex) && options.output === undefined && process.stdout.isTTY)
    return `the format ${format.id} is binary, and is not written to a terminal. Give --output FILE.`;
  return undefined;
}

function isPlaced({ key, frequency }: ExportOptions): boolean {
  return key !== undefined || frequency !== undefined;
}

/** A string says why a file cannot be read. */
function readAndExport(path: string, format: Format, options: ExportOptions): Exported | string {
  const scale = read(path, "scale", options.encoding);
  if (typeof scale === "string") return scale;
  const mapPath = options.map ?? (!isPlaced(options) && siblingMaps(path).find(existsSync));
  const map = mapPath ? read(mapPath, "keymap", options.encoding) : undefined;
  if (typeof map === "string") return map;
  const name = path === STANDARD_INPUT ? "scale" : path;
  const tuning = checkTuning({ name, file: scale.file as ScaleFile }, map && asPairedMap(map, String(mapPath)));
  tuning.warnings.forEach(complain);
  return exportTuning(tuning, format, options);
}

function read(path: string, language: Language, encoding?: string): Document | string {
  const bytes = readInput({ path, language });
  if (typeof bytes === "string") return `${path}: cannot be read: ${bytes}`;
  if ((languageOf(path) ?? language) === language) return readSavedFile(language, bytes, path, encoding);
  return `${path}: is not a ${language === "scale" ? "scale" : "keyboard map"}.`;
}

function save(path: string, bytes: Uint8Array, force: boolean = false): string | undefined {
  try {
    writeFile(path, bytes, force);
    return undefined;
  } catch (error) {
    const isThere = (error as NodeJS.ErrnoException).code === "EEXIST";
    return isThere ? "already exists. Add --force to replace it." : `cannot be written: ${causeOf(error)}`;
  }
}
