import { LSPErrorCodes, ResponseError, type CancellationToken, type Range } from "vscode-languageserver";
import type { Work } from "../math/work";
import { scalesIn } from "../model/document";
import { findRecipe } from "../model/recipe";
import type { Settings } from "../model/settings";
import type { ScaleFile } from "../notation/scl/scale";
import { toSpan } from "./convert";
import { runWork } from "./run-work";
import type { Opened, Workspace } from "./workspace";

/** Finds the scales' recipes in slices, so that a feature has them at once. It gives up when the text changes. */
export function awaitRecipes(
  workspace: Workspace,
  { text }: Opened,
  scales: ScaleFile[],
  token: CancellationToken,
): Promise<void> {
  const { uri, version } = text;
  const isCurrent = (): boolean => text.version === version && workspace.isOpen(uri);
  return runWork(searchWhile(isCurrent, scales), token);
}

/** For a request that must be answered: when the text changes, the search turns to the scale as it is then. */
export async function awaitLatestRecipe(
  workspace: Workspace,
  uri: string,
  findScale: () => ScaleFile | null,
  token: CancellationToken,
): Promise<void> {
  for (;;) {
    const [opened, scale] = [workspace.get(uri), findScale()];
    if (!opened || !scale) return;
    try {
      return await awaitRecipes(workspace, opened, [scale], token);
    } catch (error) {
      const isOutdated = error instanceof ResponseError && error.code === LSPErrorCodes.ContentModified;
      if (!isOutdated) throw error;
      if (!workspace.isOpen(uri)) return;
    }
  }
}

export function scalesWithCentsInRange(
  { text, document }: Opened,
  { range }: { range: Range },
  settings: Settings,
): ScaleFile[] {
  return scalesIn(document, settings, toSpan(text, range)).filter(hasCents);
}

/** Only cents stand for something else. */
export function hasCents({ entries }: ScaleFile): boolean {
  return entries.some(({ form }) => form === "cents");
}

function* searchWhile(isCurrent: () => boolean, scales: ScaleFile[]): Work<void> {
  for (const scale of scales) {
    const search = findRecipe(scale);
    for (let isDone = false; !isDone;) {
      isDone = search.next().done === true;
      yield;
      if (!isCurrent()) throw new ResponseError(LSPErrorCodes.ContentModified, "The text has changed.");
    }
  }
}
