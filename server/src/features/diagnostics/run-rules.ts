import type { TuningFile } from "../../notation/tuning-file";
import type { Settings } from "../../model/settings";
import { DEFAULT_SEVERITIES, type Code, type Severity } from "../../model/codes";
import type { LineRules, Rules } from "./registry";
import type { Problem, Rule, RuleContext } from "./rule";

/** A reading of the whole file comes first, and stands in for the problems that follow from it. */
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
  const reading = rules.whole(file);
  const readingSeverity = reading && severityOf(reading.code, context.settings);
  if (!reading || !readingSeverity) return yield* runLineRules(rules, file, context);
  const { explains, ...found } = reading;
  const problems = [...runLineRules(rules, file, context)];
  const isConsequence = (problem: Problem): boolean =>
    !OF_THE_BYTES.has(problem.code) && (OF_THE_WHOLE.has(problem.code) || explains(problem));
  // A file that no synth can load must not pass for having only a warning.
  const hidesError = problems.some((problem) => problem.severity === "error" && isConsequence(problem));
  const hasDefaultSeverity = context.settings.severities[reading.code] === undefined;
  yield { ...found, severity: hidesError && hasDefaultSeverity ? "error" : readingSeverity };
  yield* problems.filter((problem) => !isConsequence(problem));
}

/** These hold whatever the writer meant. */
const OF_THE_BYTES = new Set<Code>(["encoding", "undecodable-text", "blank-line", "indented-comment"]);
/** These depend on which lines are pitches. */
const OF_THE_WHOLE = new Set<Code>([
  "missing-description",
  "missing-count",
  "invalid-count",
  "not-portable",
  "period-not-rising",
  "unsorted",
  "duplicate",
]);

function* runLineRules<File extends TuningFile>(
  rules: Rules<File>,
  file: File,
  context: Omit<RuleContext, "flagged">,
): Generator<Problem> {
  const flagged = new Set<number>();
  const ruleContext = { flagged, ...context };
  for (const { code, rule, severity, isAdvice } of activeRules(rules.byLine(file), context.settings)) {
    for (const found of rule(file, ruleContext)) {
      if (isAdvice && flagged.has(found.start)) continue;
      if (DEFAULT_SEVERITIES[code] !== "hint" && code !== "not-portable") flagged.add(found.start);
      yield { code, severity, ...found };
    }
  }
}

interface ActiveRule<File> {
  code: Code;
  rule: Rule<File>;
  severity: Severity;
  isAdvice: boolean;
}

/** The rules that are not turned off. A folder of thousands of files is checked with the same ones. */
function activeRules<File>(rules: LineRules<File>, settings: Settings): ActiveRule<File>[] {
  const last = lastActive.get(rules);
  if (last?.settings === settings) return last.active as ActiveRule<File>[];
  const active = rules.flatMap(([code, rule]) => {
    const severity = severityOf(code, settings);
    const isAdvice = DEFAULT_SEVERITIES[code] === "hint" || DEFAULT_SEVERITIES[code] === "information";
    return severity ? [{ code, rule, severity, isAdvice }] : [];
  });
  lastActive.set(rules, { settings, active });
  return active;
}

const lastActive = new WeakMap<object, { settings: Settings; active: ActiveRule<never>[] }>();

/** Undefined where the user has turned the code off. */
export function severityOf(
  code: Code,
  settings: Settings,
  usual: Severity = DEFAULT_SEVERITIES[code],
): Severity | undefined {
  const severity = settings.severities[code] ?? usual;
  return severity === "off" ? undefined : severity;
}
