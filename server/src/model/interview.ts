import { RatioLensError, attempt } from "../math/errors";
import type { InterviewStep, Question } from "../protocol";

/** Asks questions by yielding them, gets each answer back as text, and returns what it has made. */
export type Interview<T> = Generator<Question, T, string>;

/** Replays the answers so far. The client keeps them, so the server holds no state. */
export function nextStep<T>(interview: Interview<T>, answers: string[]): InterviewStep<T> {
  const reached = attempt(() => {
    let step = interview.next("");
    for (const answer of answers) if (!step.done) step = interview.next(answer);
    return step;
  });
  if (reached instanceof RatioLensError) return { error: reached.message };
  return reached.done ? reached.value : { question: reached.value };
}

/** The same question, whose last answer the client offers again. */
export function* remembered<T>(memory: string, asking: Interview<T>): Interview<T> {
  let step = asking.next("");
  while (!step.done) step = asking.next(yield { ...step.value, memory });
  return step.value;
}

export function* askWhole(prompt: string, initial: number, least: number, most: number): Interview<number> {
  const answer = yield { prompt, initial: String(initial) };
  return readWhole(answer.trim(), least, most);
}

export function readWhole(text: string, least: number, most: number): number {
  if (DIGITS.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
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

/** "60" */
const DIGITS = /^\d+$/;
