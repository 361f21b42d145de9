import type { Memento } from "vscode";
import { isUntitled } from "../../server/src/protocol";

const KEY = "pairings";

/** The scale that the user picked for each keyboard map, kept with the workspace. */
export class Pairings {
  constructor(private readonly store: Memento) {}

  /** By the map's address, the latest last. */
  get all(): Record<string, string> {
    return this.store.get(KEY, {});
  }

  async remember(mapUri: string, scaleUri: string): Promise<void> {
    const others = Object.entries(this.all).filter(([uri]) => uri !== mapUri);
    // An untitled file's name soon belongs to another.
    const lasting = isUntitled(mapUri) || isUntitled(scaleUri) ? {} : { [mapUri]: scaleUri };
    await this.store.update(KEY, { ...Object.fromEntries(others), ...lasting });
  }
}
