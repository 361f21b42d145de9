import { nextStep, type Interview } from "../../model/interview";
import type { WizardStep } from "../../protocol";
import { diagnose } from "../diagnostics";
import { TARGETS } from "../../synths/targets";
import { readDocument, type Language, type PairedScale } from "../../model/document";
import { DEFAULT_SETTINGS, type Settings } from "../../model/settings";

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
  const settings: Settings = { ...DEFAULT_SETTINGS, targets: TARGETS, severities: { "exact-ratio": "off" } };
  const problems = diagnose({ ...readDocument(language, text), paired }, settings);
  const grave = problems.filter(({ severity }) => severity === "error" || severity === "warning");
  return [...new Set(grave.map(({ message }) => message))].slice(0, 3);
}
