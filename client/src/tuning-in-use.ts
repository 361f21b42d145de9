import { Disposable, commands, window, workspace, type TextEditor } from "vscode";
import { LANGUAGES } from "../../server/src/protocol";
import { editorInUse } from "./editor-in-use";
import { isMarkdown } from "./languages";
import type { Server } from "./server";

/** The manifest's `when` clauses read this, to list a command in a fence, or while a view has the focus. */
const CONTEXT_KEY = "ratioLens.tuningInUse";

type Tuning = "scale" | "keymap" | undefined;

/** Keeps the editor told of what a command would act on. */
export function trackTuningInUse(server: Server): Disposable {
  let told: Tuning;
  let latestUpdate = 0;
  const update = async (): Promise<void> => {
    const thisUpdate = ++latestUpdate;
    const tuning = await tuningIn(editorInUse(), server);
    if (thisUpdate !== latestUpdate || tuning === told) return;
    told = tuning;
    await commands.executeCommand("setContext", CONTEXT_KEY, tuning);
  };
  void update();
  return Disposable.from(
    window.onDidChangeActiveTextEditor(update),
    window.onDidChangeVisibleTextEditors(update),
    window.onDidChangeTextEditorSelection(update),
    // A change of language closes the document and opens it again.
    workspace.onDidOpenTextDocument(update),
  );
}

async function tuningIn(editor: TextEditor | undefined, server: Server): Promise<Tuning> {
  if (!editor) return undefined;
  const { document } = editor;
  if (document.languageId === LANGUAGES.scale) return "scale";
  if (document.languageId === LANGUAGES.keymap) return "keymap";
  if (!isMarkdown(document)) return undefined;
  // The server may be restarting.
  const isInFence = await server.isInScale(editor).catch(() => false);
  return isInFence ? "scale" : undefined;
}
