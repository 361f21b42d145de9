import { ConfigurationTarget, window, workspace, type WorkspaceConfiguration } from "vscode";
import { SYNTHS } from "../../../server/src/protocol";

export async function pickTargets(): Promise<void> {
  const settings = workspace.getConfiguration("ratioLens", window.activeTextEditor?.document.uri);
  const current = settings.get<string[]>("targets", []);
  const items = Object.entries(SYNTHS).map(([id, label]) => ({
    id,
    label,
    picked: current.includes(id) || current.includes("all"),
  }));
  const picked = await window.showQuickPick(items, {
    title: "Ratio Lens: Pick Target Synths",
    placeHolder: "You are warned about whatever these synths would misread",
    canPickMany: true,
  });
  if (!picked) return;
  const ids = picked.map(({ id }) => id);
  await settings.update("targets", ids, levelInForce(settings));
}

/** A folder's or a workspace's own value would hide a change to the user's. */
function levelInForce(settings: WorkspaceConfiguration): ConfigurationTarget {
  const values = settings.inspect("targets");
  if (values?.workspaceFolderValue) return ConfigurationTarget.WorkspaceFolder;
  return values?.workspaceValue ? ConfigurationTarget.Workspace : ConfigurationTarget.Global;
}
