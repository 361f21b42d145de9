import { comparisonView, findSimilar, matchesView, type Candidate, type Similar } from "../features/compare";
import { grouped } from "../math/errors";
import { scalesIn } from "../model/document";
import { readSavedFile } from "../model/saved-file";
import type { Settings } from "../model/settings";
import { LIMITS } from "../notation/limits";
import { descriptionOf, wholeScale, type ScaleFile } from "../notation/scl/scale";
import { caret } from "../notation/text";
import { SEARCH_PROGRESS, type ScaleAddress, type SearchProgress } from "../protocol";
import { endOfLine } from "./convert";
import { ADDRESS, INDEX, STRING, listOf } from "./params";
import type { CustomHandlers } from "./requests";
import { sendAndForget, type Session } from "./session";
import { fileNameOf, pathOf } from "./uris";
import type { Workspace } from "./workspace";

type CompareHandlers = Pick<CustomHandlers, "ratioLens/compareScales" | "ratioLens/findSimilar">;

export function compareHandlers({ connection, workspace }: Session): CompareHandlers {
  return {
    "ratioLens/compareScales": {
      params: { ...ADDRESS, other: ADDRESS },
      answer: async ({ other, ...address }, settings) => {
        const [a, b] = [await load(workspace, address, settings), await load(workspace, other, settings)];
        if ("error" in a) return a;
        if ("error" in b) return b;
        const long = [a, b].find(({ pitches }) => pitches.length > LIMITS.analysedPitches);
        if (long) return { error: `${long.file} has more than ${grouped(LIMITS.analysedPitches)} pitches to draw.` };
        return comparisonView(a, b, settings);
      },
    },
    "ratioLens/findSimilar": {
      params: { ...ADDRESS, files: listOf(STRING), search: INDEX },
      answer: async ({ files, search, ...address }, settings, token) => {
        const scale = await load(workspace, address, settings);
        if ("error" in scale) return scale;
        const found: Similar[] = [];
        const counts = { total: files.length, done: 0, passedOver: 0 };
        while (counts.done < counts.total && !token.isCancellationRequested) {
          const batch = files.slice(counts.done, counts.done + BATCH);
          const loaded = await Promise.all(batch.map((uri) => load(workspace, { uri, line: 0 }, settings)));
          const candidates = loaded.flatMap((each, index) => ("error" in each ? [] : { ...each, file: batch[index]! }));
          found.push(...findSimilar(scale.pitches, candidates, settings.tolerance));
          counts.done += batch.length;
          counts.passedOver += batch.length - candidates.length;
          const progress: SearchProgress = { search, done: counts.done };
          sendAndForget(connection, connection.sendNotification(SEARCH_PROGRESS, progress));
          // Lets a request to cancel be heard, even where reading files does not wait.
          await new Promise((resolve) => setTimeout(resolve));
        }
        return matchesView(found, counts, settings);
      },
    },
  };
}

/** How many files are read at once. */
const BATCH = 64;

async function load(
  workspace: Workspace,
  address: ScaleAddress,
  settings: Settings,
): Promise<Candidate | { error: string }> {
  const file = fileNameOf(address.uri);
  const scale = await scaleAt(workspace, address, settings);
  if (!scale) return { error: `No scale can be read from ${file}.` };
  const pitches = wholeScale(scale);
  if (!pitches) return { error: `${file} has a pitch that cannot be read, or a wrong count.` };
  if (pitches.length === 0) return { error: `${file} has no pitches.` };
  return { file, description: descriptionOf(scale), pitches };
}

/** From the editor's text where it is open, and otherwise from the disk. */
async function scaleAt(
  workspace: Workspace,
  { uri, line }: ScaleAddress,
  settings: Settings,
): Promise<ScaleFile | undefined> {
  const opened = workspace.get(uri);
  if (opened) return scalesIn(opened.document, settings, caret(endOfLine(opened.text, line)))[0];
  const bytes = await workspace.readBytes(uri);
  return bytes && scalesIn(readSavedFile("scale", bytes, pathOf(uri)), settings)[0];
}
