import { importTuning } from "../features/import";
import { RatioLensError, attempt } from "../math/errors";
import { INDEX, STRING, optional } from "./params";
import type { CustomHandlers } from "./requests";
import type { Session } from "./session";
import { fileNameOf } from "./uris";

export function importHandlers({ workspace }: Session): Pick<CustomHandlers, "ratioLens/importTuning"> {
  return {
    "ratioLens/importTuning": {
      params: { uri: STRING, program: optional(INDEX) },
      answer: async ({ uri, program }) => {
        const bytes = await workspace.readBytes(uri);
        if (!bytes) return { error: "The file cannot be read." };
        const imported = attempt(() => importTuning(bytes, fileNameOf(uri), program ?? undefined));
        return imported instanceof RatioLensError ? { error: imported.message } : imported;
      },
    },
  };
}
