import { window, type Memento } from "vscode";
import type { InterviewStep, Question } from "../../../server/src/protocol";
import { withoutLinks } from "../plain-text";
import { choose } from "./choose";

export type NextStep<Result> = (answers: string[]) => Promise<InterviewStep<Result>>;

/** Puts the server's questions to the user. Undefined if they leave, or after an error has been shown. */
export async function interview<Result extends object>(
  title: string,
  next: NextStep<Result>,
  state?: Memento,
): Promise<Result | undefined> {
  const memories = new Map(state?.get<[string, string][]>(MEMORIES));
  const answers: string[] = [];
  let step = await next(answers);
  while ("question" in step) {
    const { memory, initial } = step.question;
    const question = { ...step.question, initial: (memory && memories.get(memory)) || initial };
    const answer = await ask(title, question, (text) => next([...answers, text]));
    if (answer === undefined) return undefined;
    if (memory) {
      // The latest go last, and the oldest are forgotten.
      memories.delete(memory);
      memories.set(memory, answer);
      await state?.update(MEMORIES, [...memories].slice(-MOST_MEMORIES));
    }
    answers.push(answer);
    step = await next(answers);
  }
  if (!("error" in step)) return step;
  void window.showErrorMessage(withoutLinks(step.error));
  return undefined;
}

const MEMORIES = "lastAnswers";
const MOST_MEMORIES = 100;

async function ask(
  title: string,
  question: Question,
  attempt: (answer: string) => Promise<InterviewStep<object>>,
): Promise<string | undefined> {
  const { prompt, choices, initial, takesSelection } = question;
  if (choices) return choose(choices, { title, placeholder: prompt, initial });
  const selected = takesSelection ? selectionOnOneLine() : undefined;
  const validateInput = async (answer: string): Promise<string | undefined> => {
    const step = await attempt(answer);
    return "error" in step ? withoutLinks(step.error) : undefined;
  };
  return window.showInputBox({ title, prompt, value: selected || initial, validateInput, ignoreFocusOut: true });
}

/** What parts the lines of "9/8 \n 5/4". */
const LINE_BREAK = /\s*[\r\n]\s*/g;

function selectionOnOneLine(): string | undefined {
  const editor = window.activeTextEditor;
  const selected = editor?.document.getText(editor.selection);
  return selected?.trim().replace(LINE_BREAK, "; ");
}
