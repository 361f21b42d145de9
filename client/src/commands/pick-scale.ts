import { window, workspace, type QuickPickItem, type Uri } from "vscode";
import { LANGUAGES, type ScaleAddress } from "../../../server/src/protocol";
import { addressOf, editorInUse } from "../editor-in-use";
import { literally } from "../plain-text";
import type { Server } from "../server";
import { SCALE_ENDINGS, findTuningFiles } from "./find-files";

/** Offers the open scales first, then the workspace's, then any file. */
export async function pickScale(title: string, exceptUri?: string): Promise<Uri | undefined> {
  const open = workspace.textDocuments.filter(({ languageId }) => languageId === LANGUAGES.scale).map(({ uri }) => uri);
  const inWorkspace = await findTuningFiles(SCALE_ENDINGS);
  const scales = new Map([...open, ...inWorkspace].map((uri) => [uri.toString(), uri]));
  if (exceptUri) scales.delete(exceptUri);
  const items: (QuickPickItem & { uri?: Uri })[] = [
    ...[...scales.values()].map((uri) => ({ label: literally(workspace.asRelativePath(uri)), uri })),
    { label: "$(folder-opened) Browse…", alwaysShow: true },
  ];
  const picked = await window.showQuickPick(items, { title });
  if (!picked) return undefined;
  if (picked.uri) return picked.uri;
  const browsed = await window.showOpenDialog({ filters: { Scales: SCALE_ENDINGS } });
  return browsed?.[0];
}

/** The scale at the cursor, even while a view has the focus. Where there is none, the user is told so. */
export async function currentScale(server: Server): Promise<ScaleAddress | undefined> {
  const editor = editorInUse();
  if (editor && (await server.isInScale(editor))) return addressOf(editor);
  void window.showInformationMessage(NO_SCALE);
  return undefined;
}

export const NO_SCALE = "There is no scale here. Open a .scl file, or put the cursor in an scl fence.";
