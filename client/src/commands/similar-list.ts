import { QuickPickItemKind, ThemeIcon, Uri, window, workspace, type QuickPickItem } from "vscode";
import type { SimilarScales } from "../../../server/src/protocol";
import { literally } from "../plain-text";
import { fileName } from "./find-files";

type Item = QuickPickItem & { uri?: string };

/** Enter compares. A row's buttons compare and keep the list open, or open the file. */
export function listMatches(found: SimilarScales, title: string, compare: (uri: string) => Promise<void>): void {
  const preview = { iconPath: new ThemeIcon("eye"), tooltip: "Compare, and keep this list open" };
  const open = { iconPath: new ThemeIcon("go-to-file"), tooltip: "Open the file" };
  const items = found.matches.flatMap(({ uri, group, likeness, description }, index): Item[] => {
    const label = literally(pathOf(Uri.parse(uri)));
    const item = { uri, label, description: likeness, detail: literally(description), buttons: [preview, open] };
    const startsGroup = group !== found.matches[index - 1]?.group;
    return startsGroup ? [{ label: group, kind: QuickPickItemKind.Separator }, item] : [item];
  });
  const pick = window.createQuickPick<Item>();
  Object.assign(pick, { title, placeholder: found.summary, items, matchOnDetail: true, ignoreFocusOut: true });
  pick.onDidAccept(() => {
    const uri = pick.selectedItems[0]?.uri;
    if (!uri) return;
    pick.hide();
    void compare(uri);
  });
  pick.onDidTriggerItemButton(({ item, button }) => {
    if (button === preview) return void compare(item.uri!);
    pick.hide();
    void window.showTextDocument(Uri.parse(item.uri!), { preview: false });
  });
  pick.onDidHide(() => pick.dispose());
  pick.show();
}

/** Outside the workspace, a whole path would push the likeness out of sight. */
function pathOf(uri: Uri): string {
  return workspace.getWorkspaceFolder(uri) ? workspace.asRelativePath(uri) : fileName(uri);
}
