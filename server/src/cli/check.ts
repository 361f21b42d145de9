import { resolve } from "node:path";
import { diagnose, type Problem } from "../features/diagnostics";
import type { Severity } from "../model/codes";
import type { Language } from "../model/document";
import { readSavedFile } from "../model/saved-file";
import { readSettings, withoutHints } from "../model/settings";
import { counted } from "../model/wording";
import { LineIndex } from "../notation/line-index";
import { findInputs, readInput } from "./inputs";
import { EXIT, complain, print, printJson, withProgress } from "./output";
import { pairUp, type Checked } from "./partners";
import { printForGitHub, printProblem, type Located } from "./report";

export interface CheckOptions {
  format: "text" | "json" | "github";
  target?: string[];
  strict?: boolean;
  hints?: boolean;
  as: Language;
  encoding?: string;
}

export function check(paths: string[], options: CheckOptions): number {
  const everything = readSettings({ targets: options.target });
  const settings = options.hints || options.format === "json" ? everything : withoutHints(everything);
  const inputs = findInputs(paths, ["scale", "keymap", "markdown"], options.as);
  const counts: Record<Severity, number> = { error: 0, warning: 0, information: 0, hint: 0 };
  const records: unknown[] = [];
  const report = ({ path, document }: Checked, problems: Problem[]): void => {
    const lines = new LineIndex(document.file.source);
    for (const problem of problems) {
      const { start, severity, code, message } = problem;
      const located: Located = { file: path, ...lines.placeOf(start), severity, code, message };
      counts[severity]++;
      if (options.format === "json") records.push(located);
      else if (options.format === "github") printForGitHub(located);
      else printProblem(located, lines.lineAt(start), problem);
    }
  };
  const hasTargets = settings.targets.length > 0;
  // The map of a scale that was found in a folder is among the inputs.
  const hasMaps = inputs.some(({ language }) => language === "keymap");
  const named = new Set(paths);
  let covered: Set<string> | undefined;
  let unread = 0;
  for (const input of withProgress(inputs)) {
    const bytes = readInput(input);
    if (typeof bytes === "string") {
      complain(`${input.path}: cannot be read: ${bytes}`);
      unread++;
      continue;
    }
    const document = readSavedFile(input.language, bytes, input.path, options.encoding);
    const own = { path: input.path, document };
    const mayHaveMap = hasMaps || named.has(input.path);
    const partner =
      input.language === "keymap" || (hasTargets && mayHaveMap) ? pairUp(own, options.encoding) : undefined;
    report(own, diagnose(document, settings));
    if (!partner || !hasTargets) continue;
    // A synth fails on the pair, whichever of its files was named.
    covered ??= new Set(inputs.map(({ path }) => resolve(path)));
    if (covered.has(resolve(partner.path))) continue;
    covered.add(resolve(partner.path));
    const failures = diagnose(partner.document, settings).filter(({ code }) => code === "not-portable");
    report(partner, failures);
  }
  if (options.format === "json") printJson(records);
  if (options.format === "text") print(summary(inputs.length - unread, unread, counts));
  const fails = counts.error > 0 || (options.strict && counts.warning > 0);
  return unread > 0 ? EXIT.wrongCall : fails ? EXIT.badInput : EXIT.ok;
}

function summary(checked: number, unread: number, { error, warning }: Record<Severity, number>): string {
  const rest = unread > 0 ? ` ${counted(unread, "path")} could not be read.` : "";
  return `Checked ${counted(checked, "file")}: ${counted(error, "error")}, ${counted(warning, "warning")}.${rest}`;
}
