import { Uri, window, workspace } from "vscode";
import type { ImportedTuning } from "../../../server/src/protocol";
import { choose } from "../palette/choose";
import { exists } from "../exists";
import { literally, withoutLinks } from "../plain-text";
import type { Server } from "../server";
import { fileName } from "./find-files";

const TITLE = "Ratio Lens: Import";

/** `clicked` is the file, where the command comes from the Explorer's menu. */
export async function importTuning(server: Server, clicked?: unknown): Promise<void> {
  const source = clicked instanceof Uri ? clicked : await pickSource();
  const tuning = source && (await read(server, source));
  if (!source || !tuning) return;
  const files = await pickDestination(source);
  if (!files) return;
  try {
    await writeBoth(files, tuning);
  } catch (error) {
    void window.showErrorMessage(withoutLinks(`The scale and its map cannot be saved. ${(error as Error).message}`));
    return;
  }
  await window.showTextDocument(files.map, { preview: false });
  await window.showTextDocument(files.scale, { preview: false });
  const saved = `Imported as ${fileName(files.scale)} and ${fileName(files.map)}.`;
  void window.showInformationMessage(withoutLinks([saved, ...tuning.notes].join(" ")));
}

interface Destination {
  scale: Uri;
  map: Uri;
}

/** There is no filter, since a file is told by its content and lists have any ending. */
async function pickSource(): Promise<Uri | undefined> {
  const title = "Import a .tun, MTS (.syx, .mid) or Korg file, or a list of frequencies";
  return (await window.showOpenDialog({ title, openLabel: "Import" }))?.[0];
}

async function read(server: Server, source: Uri, program?: number): Promise<ImportedTuning | undefined> {
  const result = await server.request("ratioLens/importTuning", { uri: source.toString(), program });
  if ("scale" in result) return result;
  if ("error" in result) {
    void window.showErrorMessage(withoutLinks(`${fileName(source)}: ${result.error}`));
    return undefined;
  }
  const choices = result.programs.map(({ value, label, detail }) => ({
    value,
    label: literally(label),
    detail: detail && literally(detail),
  }));
  const chosen = await choose(choices, { title: TITLE, placeholder: "The file holds several tunings. Which one?" });
  return chosen === undefined ? undefined : read(server, source, Number(chosen));
}

/** The map takes the scale's name, which pairs them. */
async function pickDestination(source: Uri): Promise<Destination | undefined> {
  const picked = await window.showSaveDialog({
    title: "Save the scale; its keyboard map goes beside it",
    defaultUri: source.with({ path: `${source.path.replace(ANY_ENDING, "")}.scl` }),
    filters: { Scale: ["scl"] },
  });
  if (!picked) return undefined;
  const stem = picked.path.replace(OWN_ENDING, "");
  const scale = picked.path.endsWith(".SCL") ? picked : picked.with({ path: `${stem}.scl` });
  const map = picked.with({ path: `${stem}.kbm` });
  // The dialog has asked about the picked file only.
  for (const file of [scale, map]) if (file.path !== picked.path && !(await mayWrite(file))) return undefined;
  return { scale, map };
}

/** ".tun" */
const ANY_ENDING = /\.[^./]*$/;
/** ".scl" */
const OWN_ENDING = /\.(?:scl|kbm)$/i;

async function mayWrite(file: Uri): Promise<boolean> {
  if (!(await exists(file))) return true;
  const question = `${fileName(file)} already exists. Do you want to replace it?`;
  return (await window.showWarningMessage(question, { modal: true }, "Replace")) !== undefined;
}

/** A scale beside another tuning's map would sound wrong, so the map is put back if the scale cannot be written. */
async function writeBoth({ scale, map }: Destination, tuning: ImportedTuning): Promise<void> {
  const encoder = new TextEncoder();
  const earlierMap = (await exists(map)) ? await workspace.fs.readFile(map) : undefined;
  await workspace.fs.writeFile(map, encoder.encode(tuning.map));
  try {
    await workspace.fs.writeFile(scale, encoder.encode(tuning.scale));
  } catch (error) {
    await (earlierMap ? workspace.fs.writeFile(map, earlierMap) : workspace.fs.delete(map));
    throw error;
  }
}
