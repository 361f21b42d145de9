import { diagnose } from "../features/diagnostics";
import type { Language } from "../model/document";
import { readSavedFile } from "../model/saved-file";
import { PreferredFixes, withSafeFixes, type Change } from "../features/actions";
import { quoted } from "../math/decimal";
import { DEFAULT_SETTINGS, withoutHints } from "../model/settings";
import { counted } from "../model/wording";
import { decodeFile } from "../notation/encoding";
import { LineIndex } from "../notation/line-index";
import { printDiff, printFixed } from "./fix-output";
import { STANDARD_INPUT, causeOf, findInputs, readInput, type Input } from "./inputs";
import { EXIT, complain, print, printable, withProgress } from "./output";
import { replaceFile } from "./replace-file";

export interface FixOptions {
  dryRun?: boolean;
  /** Also apply the preferred fixes that change a pitch. */
  unsafe?: boolean;
  as: Language;
  encoding?: string;
}

export function fix(paths: string[], options: FixOptions): number {
  const { dryRun, as } = options;
  const inputs = findInputs(paths, ["scale", "keymap", "markdown"], as);
  const outcomes = Array.from(withProgress(inputs), (input) => fixOne(input, options));
  const changed = outcomes.filter((outcome) => outcome.changed).length;
  const summary = `${dryRun ? "Would fix" : "Fixed"} ${changed} of ${counted(inputs.length, "file")}.`;
  // Standard output may be carrying a diff, or the fixed file itself.
  if (dryRun || paths.includes(STANDARD_INPUT)) complain(summary);
  else print(summary);
  return outcomes.reduce<number>((worst, { status }) => Math.max(worst, status), EXIT.ok);
}

const MISTAKES_ONLY = withoutHints(DEFAULT_SETTINGS);

function fixOne(input: Input, { dryRun, unsafe, encoding }: FixOptions): { changed: boolean; status: number } {
  const { path, language } = input;
  const refuse = (problem: string, status: number): { changed: boolean; status: number } => {
    complain(`${path}: ${problem}`);
    return { changed: false, status };
  };
  const bytes = readInput(input);
  if (typeof bytes === "string") return refuse(`cannot be read: ${bytes}`, EXIT.wrongCall);
  const original = readSavedFile(language, bytes, path, encoding);
  const { refusal } = original.file;
  if (refusal?.code === "too-large" || refusal?.code === "needs-import") return refuse(refusal.message, EXIT.badInput);
  const preferred = unsafe ? new PreferredFixes() : undefined;
  const fixed = withSafeFixes(language, bytes, path, DEFAULT_SETTINGS, encoding, preferred);
  if (!fixed)
    return refuse("is left as it is: its UTF-16 is damaged, and writing it back would lose bytes.", EXIT.badInput);

  const changed = Buffer.compare(bytes, fixed) !== 0;
  const document = changed ? readSavedFile(language, fixed, path, encoding) : original;
  try {
    if (dryRun && changed) printDiff(path, bytes, fixed, encoding);
    if (!dryRun && path === STANDARD_INPUT) printFixed(fixed, encoding);
    else if (!dryRun && changed) replaceFile(path, fixed);
  } catch (error) {
    return refuse(`cannot be written, and is unchanged: ${causeOf(error)}`, EXIT.wrongCall);
  }
  if (preferred && changed) {
    const report = dryRun || path === STANDARD_INPUT ? complain : (line: string): void => print(printable(line));
    for (const line of listChanges(path, decodeFile(bytes, encoding).text, preferred.changes)) report(line);
  }
  const left = diagnose(document, MISTAKES_ONLY).filter(({ severity }) => severity !== "information");
  const unmended = `${counted(left.length, "problem")} that no ${unsafe ? "preferred" : "safe"} fix mends`;
  if (left.length > 0) complain(`${path}: has ${unmended}. Run ratio-lens check on it.`);
  return { changed, status: left.some(({ severity }) => severity === "error") ? EXIT.badInput : EXIT.ok };
}

/** Each change, by its line in the file as it was. */
function listChanges(path: string, text: string, changes: Change[]): string[] {
  const lines = new LineIndex(text);
  const inOrder = [...changes].sort((a, b) => a.offset - b.offset);
  return inOrder.map(({ offset, found, title, code }) => {
    const subject = found.trim() === "" ? "" : ` ${quoted(found)}:`;
    return `${path}:${lines.placeOf(offset).line}:${subject} ${title} [${code}]`;
  });
}
