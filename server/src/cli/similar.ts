import { resolve } from "node:path";
import { findSimilar, type Candidate, type Similar } from "../features/compare";
import { DEFAULT_SETTINGS } from "../model/settings";
import { counted, showCents } from "../model/wording";
import type { CompareOptions } from "./compare";
import { findInputs } from "./inputs";
import { EXIT, complain, print, printJson, printTable, printable, withProgress } from "./output";
import { readNamedScale, readWholeScale, type Unusable } from "./whole-scale";

export function similar(path: string, paths: string[], options: CompareOptions): number {
  const scale = readNamedScale(path, options);
  if (typeof scale === "number") return scale;
  const inputs = findInputs(paths, ["scale"], "scale");
  // That a scale is like itself is no news, and paths may overlap.
  const seen = new Set([resolve(path)]);
  const passedOver: Unusable[] = [];
  let compared = 0;
  function* candidates(): Generator<Candidate> {
    for (const input of withProgress(inputs)) {
      const place = resolve(input.path);
      if (seen.has(place)) continue;
      seen.add(place);
      const candidate = readWholeScale(input, options.encoding);
      if ("error" in candidate) {
        passedOver.push(candidate);
        continue;
      }
      compared++;
      yield candidate;
    }
  }
  const found = findSimilar(scale.pitches, candidates(), options.tolerance);
  if (options.format === "json") printJson(found.map(toRecord));
  else printFound(found, compared, path);

  // A wrong path is the caller's mistake; a bad file among many is not.
  const isWrongPath = ({ file, status }: Unusable): boolean => status === EXIT.wrongCall && paths.includes(file);
  const wrongPaths = passedOver.filter(isWrongPath);
  for (const { file, error } of wrongPaths) complain(`${file}: ${error}`);
  reportPassedOver(passedOver.filter((each) => !isWrongPath(each)));
  return wrongPaths.length > 0 ? EXIT.wrongCall : EXIT.ok;
}

const MOST_NAMED = 5;

function toRecord({ file, relation, degree, degreeOfB, maxError }: Similar): unknown {
  return { file, relation, degree, degreeOfB, maxError };
}

function printFound(found: Similar[], compared: number, path: string): void {
  const rows = found.map(({ file, relation, degree, degreeOfB, maxError, size, description }) => [
    relation,
    degreeOfB ? `its ${degreeOfB}` : String(degree),
    showCents(maxError, DEFAULT_SETTINGS),
    String(size),
    file,
    description,
  ]);
  if (rows.length > 0) {
    printTable([["relation", "degree", "off by", "pitches", "file", "description"], ...rows], true);
    print("");
  }
  print(`Compared ${printable(path)} with ${counted(compared, "scale")}: ${found.length || "none"} like it.`);
}

function reportPassedOver(files: Unusable[]): void {
  if (files.length === 0) return;
  const which = files.length > MOST_NAMED ? `; \`ratio-lens check\` lists all, and these are the first` : "";
  complain(`Passed over ${counted(files.length, "broken or unreadable file")}${which}:`);
  for (const { file, error } of files.slice(0, MOST_NAMED)) complain(`  ${file}: ${error}`);
}
