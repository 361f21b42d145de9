import { window, workspace, type QuickPickItem, type Uri } from "vscode";
import { LANGUAGES } from "../../../server/src/protocol";
import { literally } from "../palette/live-list";
import type { Server } from "../server";
import { findTuningFiles } from "./find-files";

export async function pairScale(server: Server): Promise<void> {
  const map = window.activeTextEditor?.document;
  if (map?.languageId !== LANGUAGES.keymap) {
    void window.showInformationMessage("Open a keyboard map (.kbm) first, and then pick its scale.");
    return;
  }
  const open = workspace.textDocuments.filter(({ languageId }) => languageId === LANGUAGES.scale).map(({ uri }) => uri);
  const scales = new Map([...open, ...(await findTuningFiles(["scl", "ascl"]))].map((uri) => [uri.toString(), uri]));
  const items: (QuickPickItem & { uri?: Uri })[] = [
    ...[...scales.values()].map((uri) => ({ label: literally(workspace.asRelativePath(uri)), uri })),
    { label: "$(folder-opened) Browse…" },
  ];
  const picked = await window.showQuickPick(items, { title: "Ratio Lens: Pair Keyboard Map with Scale" });
  const scale = picked && (picked.uri ?? (await window.showOpenDialog({ filters: { Scales: ["scl", "ascl"] } }))?.[0]);
  if (scale) await server.request("ratioLens/pairScale", { uri: map.uri.toString(), scaleUri: scale.toString() });
}
