import { Uri, commands, window, workspace, type TextDocument } from "vscode";
import { fromBase64 } from "../../../server/src/protocol";
import type { Server } from "../server";

/** No edit can remove a BOM or change an encoding, so the bytes are rewritten and the editor reads them again. */
export async function saveAsPlainText(server: Server, address: string): Promise<void> {
  const uri = Uri.parse(address);
  const document = await workspace.openTextDocument(uri);
  if (document.isDirty && !(await document.save())) return;
  const bytes = await server.request("ratioLens/plainBytes", { uri: address });
  if (bytes === null) {
    void window.showErrorMessage("The file is left as it is: it cannot be read, or converting it would lose bytes.");
    return;
  }
  await workspace.fs.writeFile(uri, fromBase64(bytes));
  await window.showTextDocument(document);
  // Otherwise the editor remembers the old encoding, and the next save brings it back.
  if (!(await reopen(document, "utf8"))) await commands.executeCommand("workbench.action.files.revert");
}

export async function reopenAsEightBit(address: string, encoding = "windows-1252"): Promise<void> {
  const document = await workspace.openTextDocument(Uri.parse(address));
  if (document.isDirty) {
    void window.showWarningMessage(
      'Reopening would drop your unsaved edits. Copy them, run "File: Revert File", and use this fix again.',
    );
    return;
  }
  if (await reopen(document, EDITOR_NAMES[encoding] ?? encoding.replaceAll("-", "").replaceAll("_", ""))) return;
  void window.showInformationMessage(`Choose "Reopen with Encoding", and then the entry for ${encoding}.`);
  await commands.executeCommand("workbench.action.editor.changeEncoding");
}

/** VS Code's names are the standard ones without punctuation, but for these. */
const EDITOR_NAMES: Record<string, string> = { ibm866: "cp866", big5: "cp950" };

/** False before VS Code 1.100, where an extension cannot choose an encoding. */
async function reopen(document: TextDocument, encoding: string): Promise<boolean> {
  if (!("encoding" in document)) return false;
  const open = workspace.openTextDocument as (uri: Uri, options: { encoding: string }) => Thenable<TextDocument>;
  await open(document.uri, { encoding });
  return true;
}
