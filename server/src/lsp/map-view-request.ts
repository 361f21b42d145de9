import { mapPiano } from "../features/view";
import { STRING } from "./params";
import type { CustomHandlers } from "./requests";
import type { Session } from "./session";

export function mapViewHandlers({ workspace }: Session): Pick<CustomHandlers, "ratioLens/mapView"> {
  return {
    "ratioLens/mapView": {
      params: { uri: STRING },
      answer: async ({ uri }, settings) => {
        const opened = await workspace.getWithSurroundings(uri);
        if (opened?.document.language !== "keymap") return null;
        const { file, paired } = opened.document;
        return mapPiano(file, paired, (offset) => opened.text.positionAt(offset).line, settings);
      },
    },
  };
}
