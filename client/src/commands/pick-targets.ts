import { ConfigurationTarget, window, workspace, type WorkspaceConfiguration } from "vscode";
import { SYNTHS } from "../../../server/src/protocol";
import { editorInUse } from "../editor-in-use";
import { withoutLinks } from "../plain-text";
import type { Server } from "../server";

export async function pickTargets(server: Server): Promise<void> {
  const uri = editorInUse()?.document.uri;
  const settings = workspace.getConfiguration("ratioLens", uri);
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
  // Where nothing is underlined, the user could not tell whether anything was checked.
  const verdict = uri && (await server.request("ratioLens/synthVerdict", { uri: uri.toString(), targets: ids }));
  if (verdict) void window.showInformationMessage(withoutLinks(verdict));
}

/** A folder's or a workspace's own value would hide a change to the user's. */
function levelInForce(settings: WorkspaceConfiguration): ConfigurationTarget {
  const values = settings.inspect("targets");
  if (values?.workspaceFolderValue) return ConfigurationTarget.WorkspaceFolder;
  return values?.workspaceValue ? ConfigurationTarget.Workspace : ConfigurationTarget.Global;
}
