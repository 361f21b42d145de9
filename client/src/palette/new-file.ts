import { window, workspace, type TextDocument } from "vscode";
import { LANGUAGES, type WizardStep } from "../../../server/src/protocol";
import { addressOf, editorInUse } from "../editor-in-use";
import { withoutLinks } from "../plain-text";
import type { Server } from "../server";
import { interview, type NextStep } from "./interview";

export async function newScale(server: Server): Promise<void> {
  await makeFile("Ratio Lens: New Scale", LANGUAGES.scale, (answers) =>
    server.request("ratioLens/newScale", { answers }),
  );
}

export async function newKeymap(server: Server): Promise<void> {
  const editor = editorInUse();
  // With no editor, the server says what a map needs.
  const scale = editor ? addressOf(editor) : { uri: "", line: 0 };
  const map = await makeFile("Ratio Lens: New Keyboard Map", LANGUAGES.keymap, (answers) =>
    server.request("ratioLens/newKeymap", { ...scale, answers }),
  );
  if (map) await server.request("ratioLens/pairScale", { uri: map.uri.toString(), scaleUri: scale.uri });
}

type NewFile = Extract<WizardStep, { text: string }>;

/** Opens the file that the answers make, unsaved. */
async function makeFile(title: string, language: string, next: NextStep<NewFile>): Promise<TextDocument | undefined> {
  const step = await interview<NewFile>(title, next);
  if (!step) return undefined;
  const document = await workspace.openTextDocument({ language, content: step.text });
  await window.showTextDocument(document);
  if (step.caveats.length > 0)
    void window.showWarningMessage(withoutLinks(`Not every synth can take this file. ${step.caveats.join(" ")}`));
  return document;
}
