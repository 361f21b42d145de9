import { grouped } from "../../math/errors";
import { LIMITS } from "../../notation/limits";
import type { Edit } from "../../notation/text";
import type { Document } from "../../model/document";
import { DEFAULT_SETTINGS, withoutHints, type Settings } from "../../model/settings";
import { LineIndex } from "../../notation/line-index";
import { SEVERITIES, type Code } from "../../model/codes";
import { allProblems } from "./problems";
import type { Problem } from "./rule";
import { severityOf } from "./run-rules";

export { allProblems, type Problem };
export { synthVerdict } from "./verdict";

/** The problems to show, in the order of the text. Past the limit the gravest stay, and a last one counts the rest. */
export function diagnose(document: Document, settings: Settings): Problem[] {
  const bySeverity = new Map(SEVERITIES.map((severity) => [severity, [] as Problem[]]));
  let total = 0;
  for (const problem of allProblems(document, settings)) {
    const alike = bySeverity.get(problem.severity)!;
    if (alike.length < LIMITS.diagnostics) alike.push(problem);
    total++;
  }
  const shown = [...bySeverity.values()].flat().slice(0, LIMITS.diagnostics);
  shown.sort((a, b) => a.start - b.start);
  const severity = severityOf("too-many-problems", settings);
  if (total === shown.length || !severity) return shown;
  const hidden = total - shown.length;
  const message = `${grouped(hidden)} more are not shown: the limit is ${grouped(LIMITS.diagnostics)} for a file.`;
  const { start, end } = shown.at(-1)!;
  return [...shown, { start, end, message, code: "too-many-problems", severity }];
}

/** For whoever needs a whole file: its first error and its warnings, each as a line of text. */
export function mistakesOf(document: Document): { error?: string; warnings: string[] } {
  const lines = new LineIndex(document.file.source);
  const warnings: string[] = [];
  for (const { start, severity, code, message } of diagnose(document, MISTAKES_ONLY)) {
    const text = `line ${lines.placeOf(start).line}: ${message} [${code}]`;
    if (severity === "error" || document.file.refusal) return { error: text, warnings };
    if (severity === "warning") warnings.push(text);
  }
  return { warnings };
}

const MISTAKES_ONLY = withoutHints(DEFAULT_SETTINGS);

/** Every fix that changes no pitch, as edits that do not overlap. */
export function safeEdits(document: Document, settings: Settings): Edit[] {
  const edits = [...allProblems(document, settings)]
    .filter(({ code }) => hasSafeFix(code))
    .flatMap(({ fixes }) => fixes?.().find(({ confidence }) => confidence === "safe")?.edits ?? [])
    .sort((a, b) => a.start - b.start);
  return edits.filter((edit, index) => index === 0 || edit.start >= edits[index - 1]!.end);
}

/** Other fixes are not even worked out: some rewrite the whole scale, and there may be one on every line. */
export function hasSafeFix(code: Code): boolean {
  return ["blank-line", "indented-comment", "spaced-slash", "unreduced"].includes(code);
}
