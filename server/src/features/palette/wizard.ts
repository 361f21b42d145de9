import { nextStep, type Interview } from "../../model/interview";
import type { WizardStep } from "../../protocol";
import { diagnose } from "../diagnostics";
import { TARGETS } from "../../synths/targets";
import { readDocument, type Language, type PairedScale } from "../../model/document";
import { DEFAULT_SETTINGS } from "../../model/settings";

/** The next question, or the file that the answers make. */
export function replay(
  interview: Interview<string>,
  answers: string[],
  language: Language,
  paired?: PairedScale,
): WizardStep {
  const step = nextStep(interview, answers);
  return typeof step === "string" ? { text: step, caveats: caveatsOf(step, language, paired) } : step;
}

function caveatsOf(text: string, language: Language, paired: PairedScale | undefined): string[] {
  const severities = { "exact-ratio": "off" } as const;
  const problems = diagnose(
    { ...readDocument(language, text), paired },
    { ...DEFAULT_SETTINGS, targets: TARGETS, severities },
  );
  const grave = problems.filter(({ severity }) => severity === "error" || severity === "warning");
  return [...new Set(grave.map(({ message }) => message))].slice(0, 3);
}
