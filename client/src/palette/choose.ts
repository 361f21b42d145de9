import { window, type QuickPickOptions } from "vscode";
import type { Choice } from "../../../server/src/protocol";

export async function choose(choices: Choice[], options: QuickPickOptions): Promise<string | undefined> {
  const items = choices.map(({ value, label, detail }) => ({ value, label, description: detail }));
  return (await window.showQuickPick(items, options))?.value;
}
