import { window } from "vscode";
import { LANGUAGES } from "../../../server/src/protocol";
import type { Server } from "../server";
import { pickScale } from "./pick-scale";

export async function pairScale(server: Server): Promise<void> {
  const map = window.activeTextEditor?.document;
  if (map?.languageId !== LANGUAGES.keymap) {
    void window.showInformationMessage("Open a keyboard map (.kbm) first, and then pick its scale.");
    return;
  }
  const scale = await pickScale("Ratio Lens: Pair Keyboard Map with Scale");
  if (scale) await server.pair(map.uri.toString(), scale.toString());
}
