import { ProgressLocation, Uri, window, workspace } from "vscode";
import type { Requests, ScaleAddress } from "../../../server/src/protocol";
import { choose } from "../palette/choose";
import type { Server } from "../server";
import type { ComparisonPanel } from "../view-host/comparison-panel";
import { SCALE_ENDINGS, fileName, findTuningFiles, findTuningFilesUnder } from "./find-files";
import { currentScale } from "./pick-scale";
import { listMatches } from "./similar-list";

export async function findSimilar(server: Server, panel: ComparisonPanel): Promise<void> {
  const scale = await currentScale(server);
  const place = scale && (await pickPlace(Uri.parse(scale.uri)));
  if (!place) return;
  const found = await search(server, scale, place);
  if ("error" in found) void window.showWarningMessage(found.error);
  else if (found.matches.length === 0) void window.showInformationMessage(found.summary);
  else {
    const title = `Scales like ${fileName(Uri.parse(scale.uri))}`;
    listMatches(found, title, (uri) => panel.show(scale, { uri, line: 0 }));
  }
}

type Place = Uri | "workspace";

/** A library of scales is searched again and again, so it is offered the next time. */
let lastFolder: Uri | undefined;
let searches = 0;

async function pickPlace(scale: Uri): Promise<Place | undefined> {
  const isLoose = scale.scheme !== "untitled" && !workspace.getWorkspaceFolder(scale);
  const offered = lastFolder ?? (isLoose ? Uri.joinPath(scale, "..") : undefined);
  const choices = [
    ...(workspace.workspaceFolders?.length ? [{ value: "workspace", label: "$(root-folder) The workspace" }] : []),
    ...(offered ? [{ value: "offered", label: `$(folder) ${fileName(offered)}`, detail: offered.fsPath }] : []),
    { value: "browse", label: "$(folder-opened) Choose a folder…" },
  ];
  const chosen = await choose(choices, { title: "Ratio Lens: Find Similar Scales", placeholder: "Where to search" });
  if (chosen === undefined || chosen === "workspace") return chosen;
  if (chosen === "offered") return offered;
  const [folder] = (await window.showOpenDialog({ canSelectFiles: false, canSelectFolders: true })) ?? [];
  lastFolder = folder ?? lastFolder;
  return folder;
}

function search(server: Server, scale: ScaleAddress, place: Place): Thenable<Requests["ratioLens/findSimilar"][1]> {
  const options = { location: ProgressLocation.Notification, title: "Finding similar scales", cancellable: true };
  return window.withProgress(options, async (progress, token) => {
    const uris = await (place === "workspace"
      ? findTuningFiles(SCALE_ENDINGS, token)
      : findTuningFilesUnder(place, SCALE_ENDINGS, token));
    const files = uris.map(String).filter((uri) => uri !== scale.uri);
    if (token.isCancellationRequested) return { matches: [], summary: "Stopped before any file was searched." };
    const id = ++searches;
    let reported = 0;
    const listener = server.onSearchProgress(({ search, done }) => {
      if (search !== id) return;
      progress.report({ increment: (100 * (done - reported)) / files.length, message: `${done} of ${files.length}` });
      reported = done;
    });
    try {
      return await server.request("ratioLens/findSimilar", { ...scale, files, search: id }, token);
    } finally {
      listener.dispose();
    }
  });
}
