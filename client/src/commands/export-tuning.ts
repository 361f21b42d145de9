import { Uri, window, workspace, type Memento } from "vscode";
import { fromBase64, type ExportedFile } from "../../../server/src/protocol";
import { addressOf, editorInUse } from "../editor-in-use";
import { interview } from "../palette/interview";
import { withoutLinks } from "../plain-text";
import type { Server } from "../server";
import { fileName } from "./find-files";
import { NO_SCALE } from "./pick-scale";

const TITLE = "Ratio Lens: Export";

export async function exportTuning(server: Server, state: Memento): Promise<void> {
  const editor = editorInUse();
  if (!editor) return void window.showInformationMessage(NO_SCALE);
  const source = editor.document.uri;
  const address = addressOf(editor);
  const file = await interview<ExportedFile>(
    TITLE,
    (answers) => server.request("ratioLens/exportTuning", { ...address, answers }),
    state,
  );
  if (!file) return;
  const folder = source.scheme === "untitled" ? workspace.workspaceFolders?.[0]?.uri : Uri.joinPath(source, "..");
  // The dialog asks before it names a file that exists. With a filter, it may add an extension after asking.
  const target = await window.showSaveDialog({ title: TITLE, defaultUri: folder && Uri.joinPath(folder, file.name) });
  if (!target) return;
  try {
    await workspace.fs.writeFile(target, fromBase64(file.bytes));
    void window.showInformationMessage(withoutLinks(`Wrote ${fileName(target)}. ${file.report}`));
  } catch (error) {
    void window.showErrorMessage(withoutLinks(`${fileName(target)} cannot be written: ${(error as Error).message}`));
  }
}
