import { ConfigurationTarget, window, workspace } from "vscode";
import { SYNTHS } from "../../../server/src/protocol";

export async function pickTargets(): Promise<void> {
  const settings = workspace.getConfiguration("ratioLens");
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
  // A workspace's own value would hide a change to the user's.
  const scope = settings.inspect("targets")?.workspaceValue
    ? ConfigurationTarget.Workspace
    : ConfigurationTarget.Global;
  await settings.update(
    "targets",
    picked.map(({ id }) => id),
    scope,
  );
}
