import { window, workspace, type TextDocument } from "vscode";
import { LANGUAGES, type Question, type WizardStep } from "../../../server/src/protocol";
import type { Server } from "../server";
import { choose } from "./choose";

export async function newScale(server: Server): Promise<void> {
  await interview("Ratio Lens: New Scale", LANGUAGES.scale, (answers) =>
    server.request("ratioLens/newScale", { answers }),
  );
}

export async function newKeymap(server: Server): Promise<void> {
  const editor = window.activeTextEditor ?? window.visibleTextEditors[0];
  const scale = { uri: editor?.document.uri.toString() ?? "", line: editor?.selection.active.line ?? 0 };
  const map = await interview("Ratio Lens: New Keyboard Map", LANGUAGES.keymap, (answers) =>
    server.request("ratioLens/newKeymap", { ...scale, answers }),
  );
  if (map) await server.request("ratioLens/pairScale", { uri: map.uri.toString(), scaleUri: scale.uri });
}

type NextStep = (answers: string[]) => Promise<WizardStep>;

/** Puts the server's questions to the user, and opens the file that results, unsaved. */
async function interview(title: string, language: string, next: NextStep): Promise<TextDocument | undefined> {
  const answers: string[] = [];
  let step = await next(answers);
  while ("question" in step) {
    const answer = await ask(title, step.question, (text) => next([...answers, text]));
    if (answer === undefined) return undefined;
    answers.push(answer);
    step = await next(answers);
  }
  if ("error" in step) {
    void window.showErrorMessage(withoutLinks(step.error));
    return undefined;
  }
  const document = await workspace.openTextDocument({ language, content: step.text });
  await window.showTextDocument(document);
  if (step.caveats.length > 0)
    void window.showWarningMessage(withoutLinks(`Not every synth can take this file. ${step.caveats.join(" ")}`));
  return document;
}

async function ask(
  title: string,
  question: Question,
  attempt: (answer: string) => Promise<WizardStep>,
): Promise<string | undefined> {
  const { prompt, choices, initial, takesSelection } = question;
  if (choices) return choose(choices, { title, placeholder: prompt, initial });
  const editor = takesSelection ? window.activeTextEditor : undefined;
  const selected = editor?.document
    .getText(editor.selection)
    .trim()
    .replace(/\s*[\r\n]\s*/g, "; ");
  const validateInput = async (answer: string): Promise<string | undefined> => {
    const step = await attempt(answer);
    return "error" in step ? withoutLinks(step.error) : undefined;
  };
  return window.showInputBox({ title, prompt, value: selected || initial, validateInput, ignoreFocusOut: true });
}

/** Messages turn `[text](address)` into a link, and these quote what the user typed. */
function withoutLinks(message: string): string {
  return message.replaceAll("](", "] (");
}
