import { exportInterview } from "../features/export";
import { scalesIn } from "../model/document";
import { nextStep } from "../model/interview";
import { caret } from "../notation/text";
import { endOfLine } from "./convert";
import { ADDRESS, STRING, listOf } from "./params";
import type { CustomHandlers } from "./requests";
import type { Session } from "./session";
import { fileNameOf } from "./uris";

export function exportHandlers({ workspace }: Session): Pick<CustomHandlers, "ratioLens/exportTuning"> {
  return {
    "ratioLens/exportTuning": {
      params: { ...ADDRESS, answers: listOf(STRING) },
      answer: async ({ uri, line, answers }, settings) => {
        const opened = await workspace.getWithSurroundings(uri);
        if (!opened) return { error: NO_SCALE };
        const { text, document } = opened;
        const name = fileNameOf(uri);
        if (document.language === "keymap") {
          if (!document.paired) return { error: NO_PARTNER };
          return nextStep(exportInterview(document.paired, { name, file: document.file }, settings), answers);
        }
        const file =
          document.language === "scale" ? document.file : scalesIn(document, settings, caret(endOfLine(text, line)))[0];
        if (!file) return { error: NO_SCALE };
        return nextStep(exportInterview({ name, file }, document.pairedMap, settings), answers);
      },
    },
  };
}

const NO_SCALE = "There is no scale to export. Open a .scl file, or put the cursor in an scl fence.";
const NO_PARTNER = "This map has no scale, or its scale has an error. Pair it with a scale, or mend that.";
