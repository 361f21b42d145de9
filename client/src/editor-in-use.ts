import { Uri, window, type TextEditor } from "vscode";
import type { ScaleAddress } from "../../server/src/protocol";

/** The editor that a command acts on, even while a view has the focus. */
export function editorInUse(): TextEditor | undefined {
  return window.activeTextEditor ?? window.visibleTextEditors[0];
}

export function addressOf({ document, selection }: TextEditor): ScaleAddress {
  return { uri: document.uri.toString(), line: selection.active.line };
}

/** A context menu passes the file that was clicked. It is opened first, so that the command finds it in use. */
export function onClickedFile(command: (...args: unknown[]) => unknown): (...args: unknown[]) => Promise<unknown> {
  return async (...args) => {
    const [clicked] = args;
    if (clicked instanceof Uri) await bringIntoUse(clicked);
    return command(...args);
  };
}

async function bringIntoUse(uri: Uri): Promise<void> {
  const showsIt = (editor?: TextEditor): boolean => editor?.document.uri.toString() === uri.toString();
  if (showsIt(window.activeTextEditor)) return;
  // The active column may be a view's, which the file would cover.
  const neighbour = window.visibleTextEditors.find(showsIt) ?? editorInUse();
  await window.showTextDocument(uri, { viewColumn: neighbour?.viewColumn });
}
