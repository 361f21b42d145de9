import { Uri, window, workspace } from "vscode";

/** Asks where to save, starting beside the scale. */
export async function saveBeside(scale: Uri, ending: string, content: string): Promise<void> {
  const folder = workspace.workspaceFolders?.[0]?.uri;
  const beside = scale.with({ path: `${scale.path.replace(/\.\w+$/, "")}.${ending}` });
  const defaultUri = scale.scheme === "untitled" ? folder && Uri.joinPath(folder, `scale.${ending}`) : beside;
  const target = await window.showSaveDialog({ defaultUri, filters: { [ending.toUpperCase()]: [ending] } });
  if (target) await workspace.fs.writeFile(target, new TextEncoder().encode(content));
}
