import { Uri, env, window, workspace } from "vscode";
import type { ScaleAddress } from "../../../server/src/protocol";
import type { Server } from "../server";

/** `.scl` */
const FILE_ENDING = /\.\w+$/;

export async function copyTable(server: Server, address: ScaleAddress): Promise<void> {
  const table = await tableOf(server, address, "markdown");
  if (table === null) return;
  await env.clipboard.writeText(table);
  window.setStatusBarMessage("Copied the table", 4000);
}

export async function saveTable(server: Server, address: ScaleAddress): Promise<void> {
  const table = await tableOf(server, address, "csv");
  if (table !== null) await saveBeside(Uri.parse(address.uri), "csv", table);
}

async function tableOf(server: Server, address: ScaleAddress, format: "markdown" | "csv"): Promise<string | null> {
  // The scale's own editor may have been closed since.
  await workspace.openTextDocument(Uri.parse(address.uri));
  return server.request("ratioLens/exportScale", { ...address, format });
}

/** Asks where to save, starting beside the scale. */
export async function saveBeside(scale: Uri, ending: string, content: string): Promise<void> {
  const folder = workspace.workspaceFolders?.[0]?.uri;
  const beside = scale.with({ path: `${scale.path.replace(FILE_ENDING, "")}.${ending}` });
  const defaultUri = scale.scheme === "untitled" ? folder && Uri.joinPath(folder, `scale.${ending}`) : beside;
  const target = await window.showSaveDialog({ defaultUri, filters: { [ending.toUpperCase()]: [ending] } });
  if (target) await workspace.fs.writeFile(target, new TextEncoder().encode(content));
}
