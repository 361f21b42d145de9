import { commands, window, workspace, type CodeAction } from "vscode";
import { SCALE_ACTION_KIND } from "../../../server/src/protocol";
import { editorInUse } from "../editor-in-use";
import { literally } from "../plain-text";
import type { Server } from "../server";
import { currentScale } from "./pick-scale";

/** Lists the code actions that change the whole scale, or the selected pitches, and applies the one that is picked. */
export async function transformScale(server: Server): Promise<void> {
  const editor = editorInUse();
  if (!(await currentScale(server)) || !editor) return;
  const { document, selection } = editor;
  const { uri, version } = document;
  const actions = await commands.executeCommand<CodeAction[]>(
    "vscode.executeCodeActionProvider",
    uri,
    selection,
    SCALE_ACTION_KIND,
  );
  if (actions.length === 0) return void window.showInformationMessage(NO_ACTIONS);

  const items = actions.map(({ title, edit }) => ({ label: literally(title), edit }));
  const picked = await window.showQuickPick(items, {
    title: "Ratio Lens: Transform Scale",
    placeHolder: "For part of the scale, select its lines first. To rotate, start on the new 1/1.",
  });
  if (!picked?.edit) return;
  const isApplied = document.version === version && (await workspace.applyEdit(picked.edit));
  if (!isApplied) void window.showWarningMessage("The file has changed or is read-only, so it is left as it is.");
}

const NO_ACTIONS = "There is nothing to transform: no action would change these pitches, or there are too many.";
