import { RatioLensError } from "../../math/errors";
import type { Question, WizardStep } from "../../protocol";
import { diagnose } from "../diagnostics";
import { TARGETS } from "../../synths/targets";
import { readDocument, type Language, type PairedScale } from "../../model/document";
import { DEFAULT_SETTINGS } from "../../model/settings";

/** Asks questions by yielding them, gets each answer back as text, and returns what it has made. */
export type Interview<T> = Generator<Question, T, string>;

/** Replays the answers so far. The client keeps them, so the server holds no state. */
export function replay(
  interview: Interview<string>,
  answers: string[],
  language: Language,
  paired?: PairedScale,
): WizardStep {
  try {
    let step = interview.next("");
    for (const answer of answers) if (!step.done) step = interview.next(answer);
    return step.done
      ? { text: step.value, caveats: caveatsOf(step.value, language, paired) }
      : { question: step.value };
  } catch (error) {
    if (error instanceof RatioLensError) return { error: error.message };
    throw error;
  }
}

export function* askWhole(prompt: string, initial: number, least: number, most: number): Interview<number> {
  const answer = (yield { prompt, initial: String(initial) }).trim();
  if (/^\d+$/.test(answer) && Number(answer) >= least && Number(answer) <= most) return Number(answer);
  throw new RatioLensError("range", `Give a whole number from ${least} to ${most}.`);
}

export function* askChoice<T extends { label: string; detail?: string }>(
  prompt: string,
  options: Record<string, T>,
  initial?: string,
): Interview<T> {
  const choices = Object.entries(options).map(([value, { label, detail }]) => ({ value, label, detail }));
  const answer = yield { prompt, choices, initial };
  if (Object.hasOwn(options, answer)) return options[answer]!;
  throw new RatioLensError("range", `Choose one of ${Object.keys(options).join(", ")}.`);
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
