import type { Document } from "../../model/document";
import { asPairedMap, asPairedScale } from "../../model/saved-file";
import { DEFAULT_SETTINGS, withoutHints } from "../../model/settings";
import { listed } from "../../model/wording";
import { SYNTHS } from "../../protocol";
import type { Target } from "../../synths/targets";
import { allProblems } from "./problems";
import type { Problem } from "./rule";

/**
 * Whether these synths play a file and its partner as they are written, in a sentence. Undefined where no all-clear
 * would be honest: for a file with a mistake, and for a map without its scale.
 */
export function synthVerdict(document: Document, name: string, targets: Target[]): string | undefined {
  const { paired, pairedMap } = document;
  if (targets.length === 0 || document.language === "markdown") return undefined;
  if (document.language === "keymap" && !paired) return undefined;

  const files = [document, ...partnersOf(document, name)];
  const problems = files.flatMap((file) => problemsOf(file, targets));
  const failure = problems.find(({ code }) => code === "not-portable");
  if (failure) return failure.message;
  if (problems.some(({ severity, code }) => severity !== "information" || code === "not-a-tuning")) return undefined;

  const synths = listed(targets.map((target) => SYNTHS[target]));
  const names = listed(paired ? [paired.name, name] : pairedMap ? [name, pairedMap.name] : [name]);
  return `${synths} will play ${names} as written.`;
}

/** Whatever the user has switched off counts too. */
function problemsOf(document: Document, targets: Target[]): Problem[] {
  return [...allProblems(document, withoutHints({ ...DEFAULT_SETTINGS, targets }))];
}

/** The other file of the pair, as a document that knows this one. */
function partnersOf(document: Document, name: string): Document[] {
  const { paired, pairedMap } = document;
  if (document.language === "keymap" && paired) {
    const own = asPairedMap(document, name);
    return [{ language: "scale", file: paired.file, saved: paired.saved, isAbleton: false, pairedMap: own }];
  }
  if (!pairedMap) return [];
  return [{ language: "keymap", file: pairedMap.file, saved: pairedMap.saved, paired: asPairedScale(document, name) }];
}
