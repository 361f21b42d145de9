import { window, type QuickPickItem } from "vscode";
import type { Choice } from "../../../server/src/protocol";

export interface ChoiceOptions {
  title: string;
  placeholder?: string;
  /** The value that Enter takes at first. */
  initial?: string;
}

export function choose(choices: Choice[], { title, placeholder, initial }: ChoiceOptions): Promise<string | undefined> {
  const pick = window.createQuickPick<QuickPickItem & { value: string }>();
  const items = choices.map(({ value, label, detail }) => ({ value, label, description: detail }));
  Object.assign(pick, { title, placeholder, items, matchOnDescription: true });
  const active = items.find(({ value }) => value === initial);
  if (active) pick.activeItems = [active];
  return new Promise((resolve) => {
    let chosen: string | undefined;
    pick.onDidAccept(() => {
      chosen = pick.selectedItems[0]?.value;
      if (chosen !== undefined) pick.hide();
    });
    pick.onDidHide(() => {
      pick.dispose();
      resolve(chosen);
    });
    pick.show();
  });
}
