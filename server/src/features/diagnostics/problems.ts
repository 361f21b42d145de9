import type { Document, Surroundings } from "../../model/document";
import type { Settings } from "../../model/settings";
import { LIMITS } from "../../notation/limits";
import type { Span } from "../../notation/text";
import { markdownProblems } from "./markdown";
import { KEYMAP_RULES, SCALE_RULES } from "./registry";
import type { Problem } from "./rule";
import { runRules } from "./run-rules";

/** `within` is a hint: Markdown outside it is not read. */
export function allProblems(document: Document, settings: Settings, within?: Span): Iterable<Problem> {
  if (document.language === "markdown") return markdownProblems(document.file, settings, within);
  const { saved, paired, pairedMap } = document;
  const last = lastRun?.document === document ? lastRun : undefined;
  const hasSameSurroundings = last && last.saved === saved && last.paired === paired && last.pairedMap === pairedMap;
  if (hasSameSurroundings && last.settings === settings) return last.problems;
  const problems =
    document.language === "keymap"
      ? runRules(KEYMAP_RULES, document.file, { settings, saved, paired, isAbleton: false })
      : runRules(SCALE_RULES, document.file, { settings, saved, pairedMap, isAbleton: document.isAbleton });
  return remembering(problems, document, settings);
}

/** The editor asks for actions at every move of the cursor, and they start from the problems that it already shows. */
let lastRun: (Surroundings & { document: Document; settings: Settings; problems: Problem[] }) | undefined;

/** A list too long to show is not kept, since a huge broken file has a problem on every line. */
function* remembering(found: Iterable<Problem>, document: Document, settings: Settings): Generator<Problem> {
  const { saved, paired, pairedMap } = document;
  const problems: Problem[] = [];
  for (const problem of found) {
    if (problems.length <= LIMITS.diagnostics) problems.push(problem);
    yield problem;
  }
  if (problems.length <= LIMITS.diagnostics) lastRun = { document, settings, saved, paired, pairedMap, problems };
}
