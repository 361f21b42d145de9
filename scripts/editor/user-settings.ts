import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { isDeepStrictEqual } from "node:util";

export type Settings = Record<string, unknown>;

/** The file of an editor's settings, on top of those for a quiet start. */
export class UserSettings {
  constructor(private readonly path: string) {}

  replace(settings?: Settings): void {
    mkdirSync(dirname(this.path), { recursive: true });
    writeFileSync(this.path, JSON.stringify({ ...QUIET_START, ...settings }, undefined, 2));
  }

  /** Whether it holds these and no others, whatever the window's title. */
  are(settings: Settings): boolean {
    const saved = JSON.parse(readFileSync(this.path, "utf8")) as Settings;
    delete saved["window.title"];
    return isDeepStrictEqual(saved, { ...QUIET_START, ...settings });
  }
}

const QUIET_START = {
  "workbench.startupEditor": "none",
  "workbench.tips.enabled": false,
  "workbench.secondarySideBar.defaultVisibility": "hidden",
  "chat.disableAIFeatures": true,
  "git.enabled": false,
  "workbench.editor.useModal": "off",
  "extensions.autoCheckUpdates": false,
  // code-server saves by itself unless it is told not to.
  "files.autoSave": "off",
};
