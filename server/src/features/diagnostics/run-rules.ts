import type { TuningFile } from "../../notation/tuning-file";
import type { Settings } from "../../model/settings";
import { DEFAULT_SEVERITIES, type Code, type Severity } from "../../model/codes";
import type { Rules } from "./registry";
import type { Problem, RuleContext } from "./rule";

export function* runRules<File extends TuningFile>(
  rules: Rules<File>,
  file: File,
  context: Omit<RuleContext, "flagged">,
): Generator<Problem> {
  if (file.refusal) {
    const { start, lines, refusal } = file;
    const severity = severityOf(refusal.code, context.settings);
    if (severity) yield { start, end: Math.min(lines[0]?.end ?? start, start + 80), severity, ...refusal };
    return;
  }
  const flagged = new Set<number>();
  const ruleContext = { flagged, ...context };
  for (const [code, rule] of rules) {
    const severity = severityOf(code, context.settings);
    if (!severity) continue;
    const isAdvice = DEFAULT_SEVERITIES[code] === "hint" || DEFAULT_SEVERITIES[code] === "information";
    for (const found of rule(file, ruleContext)) {
      if (isAdvice && flagged.has(found.start)) continue;
      if (DEFAULT_SEVERITIES[code] !== "hint" && code !== "not-portable") flagged.add(found.start);
      yield { code, severity, ...found };
    }
  }
}

/** Undefined where the user has turned the code off. */
export function severityOf(
  code: Code,
  settings: Settings,
  usual: Severity = DEFAULT_SEVERITIES[code],
): Severity | undefined {
  const severity = settings.severities[code] ?? usual;
  return severity === "off" ? undefined : severity;
}
