import { basename } from "node:path";
import { importTuning } from "../features/import";
import { RatioLensError, attempt } from "../math/errors";
import type { Choice } from "../protocol";
import { STANDARD_INPUT, readInput } from "./inputs";
import { EXIT, complain, print, printable, refuse } from "./output";
import { writeTogether } from "./write-together";

export interface ImportOptions {
  output: string;
  program?: number;
  force?: boolean;
}

export function importFile(path: string, { output, program, force = false }: ImportOptions): number {
  const stem = output.replace(OWN_ENDING, "");
  if (NO_FILE_NAME.test(stem)) return refuse(`--output needs a name for the files, such as "tuning".`);
  const bytes = readInput({ path, language: "scale" });
  if (typeof bytes === "string") return refuse(`${path}: cannot be read: ${bytes}`);
  const name = basename(path === STANDARD_INPUT ? stem : path);
  const imported = attempt(() => importTuning(bytes, name, program));
  if (imported instanceof RatioLensError) return refuse(`${path}: ${imported.message}`, EXIT.badInput);
  if ("programs" in imported) return listPrograms(path, imported.programs);

  const scale = { path: `${stem}.scl`, bytes: Buffer.from(imported.scale) };
  const map = { path: `${stem}.kbm`, bytes: Buffer.from(imported.map) };
  const failure = writeTogether([scale, map], force);
  if (failure) return refuse(failure);
  print(printable(`Wrote ${scale.path} and ${map.path}.`));
  for (const note of imported.notes) complain(`${path}: note: ${note}`);
  return EXIT.ok;
}

/** "tuning.scl" */
const OWN_ENDING = /\.(?:scl|kbm)$/i;
/** "", "-", ".." or "folder/" */
const NO_FILE_NAME = /^-$|(?:^|[/\\])\.{0,2}$/;

function listPrograms(path: string, programs: Choice[]): number {
  complain(`${path}: holds ${programs.length} tunings. Choose one:`);
  for (const { value, label, detail } of programs)
    complain(`  --program ${value}  ${label}${detail ? ` (${detail})` : ""}`);
  return EXIT.wrongCall;
}
