import { Position, WorkspaceEdit, window, workspace, type TextDocument, type Uri } from "vscode";
import { LANGUAGES, type WizardStep } from "../../../server/src/protocol";
import { addressOf, editorInUse } from "../editor-in-use";
import { exists } from "../exists";
import { withoutLinks } from "../plain-text";
import type { Server } from "../server";
import { interview } from "./interview";

export async function newScale(server: Server): Promise<void> {
  const file = await interview<NewFile>("Ratio Lens: New Scale", (answers) =>
    server.request("ratioLens/newScale", { answers }),
  );
  if (file) await show(await workspace.openTextDocument({ language: LANGUAGES.scale, content: file.text }), file);
}

export async function newKeymap(server: Server): Promise<void> {
  const editor = editorInUse();
  // With no editor, the server says what a map needs.
  const scale = editor ? addressOf(editor) : { uri: "", line: 0 };
  const file = await interview<NewFile>("Ratio Lens: New Keyboard Map", (answers) =>
    server.request("ratioLens/newKeymap", { ...scale, answers }),
  );
  if (!file || !editor) return;
  const map =
    (await openBeside(editor.document.uri, file.text)) ??
    (await workspace.openTextDocument({ language: LANGUAGES.keymap, content: file.text }));
  await show(map, file);
  await server.request("ratioLens/pairScale", { uri: map.uri.toString(), scaleUri: scale.uri });
}

type NewFile = Extract<WizardStep, { text: string }>;

async function show(document: TextDocument, { caveats }: NewFile): Promise<void> {
  await window.showTextDocument(document);
  if (caveats.length > 0)
    void window.showWarningMessage(withoutLinks(`Not every synth can take this file. ${caveats.join(" ")}`));
}

/** An unsaved map that will be saved beside its scale, under the same name. Undefined where that name is taken. */
async function openBeside(scale: Uri, text: string): Promise<TextDocument | undefined> {
  if (scale.scheme !== "file" || !SCALE_ENDING.test(scale.path)) return undefined;
  const saved = scale.with({ path: scale.path.replace(SCALE_ENDING, ".kbm") });
  if (await exists(saved)) return undefined;
  const document = await workspace.openTextDocument(saved.with({ scheme: "untitled" }));
  if (document.getText() !== "") return undefined;
  const edit = new WorkspaceEdit();
  edit.insert(document.uri, new Position(0, 0), text);
  return (await workspace.applyEdit(edit)) ? document : undefined;
}

/** `.scl` or `.ascl` */
const SCALE_ENDING = /\.a?scl$/i;
