import { RatioLensError } from "../../math/errors";
import { KORG_MODELS, type Format, type KorgModel } from "./format";
import { filledPitches } from "./key-pitches";
import type { KeyTable } from "./key-table";
import { MTS_RESOLUTION, wordOfPitch } from "./mts-words";
import { packZip } from "./pack-zip";
import { bytesOfLines, oneLine } from "./plain-text";

export const KORG: Format = {
  id: "korg",
  title: "Korg librarian scale",
  instruments: "Korg minilogue xd, minilogue, monologue, prologue",
  isBinary: true,
  options: ["model"],
  loading: "Load it as a user scale in Korg's Sound Librarian, and send that to the synth.",
  write(table, { model = "minilogue xd" }) {
    if (!KORG_MODELS.includes(model)) {
      throw new RatioLensError("range", `The Korg model must be one of ${KORG_MODELS.join(", ")}.`);
    }
    const { pitches, ...losses } = filledPitches(table, MTS_RESOLUTION);
    const bytes = packZip({
      [WORDS_ENTRY]: Uint8Array.from(pitches.flatMap(wordOfPitch)),
      [INFO_ENTRY]: scaleInformation(table, model),
      "FileInformation.xml": fileInformation(model),
    });
    return { bytes, extension: EXTENSIONS[model], ...losses };
  },
};

const EXTENSIONS: Record<KorgModel, string> = {
  monologue: "molgtuns",
  minilogue: "mnlgtuns",
  "minilogue xd": "mnlgxdtuns",
  prologue: "prlgtuns",
};

const WORDS_ENTRY = "TunS_000.TunS_bin";
const INFO_ENTRY = "TunS_000.TunS_info";
const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';

function scaleInformation({ name, description }: KeyTable, model: KorgModel): Uint8Array {
  const root = `${model.replace(" ", "")}_TuneScaleInformation`;
  return bytesOfLines([
    XML_DECLARATION,
    `<${root}>`,
    "  <Programmer>Ratio Lens</Programmer>",
    `  <Comment>${xmlText(description || name)}</Comment>`,
    `</${root}>`,
  ]);
}

function fileInformation(model: KorgModel): Uint8Array {
  return bytesOfLines([
    XML_DECLARATION,
    "<KorgMSLibrarian_Data>",
    `  <Product>${model}</Product>`,
    '  <Contents NumProgramData="0" NumPresetInformation="0" NumTuneScaleData="1" NumTuneOctData="0">',
    "    <TuneScaleData>",
    `      <Information>${INFO_ENTRY}</Information>`,
    `      <TuneScaleBinary>${WORDS_ENTRY}</TuneScaleBinary>`,
    "    </TuneScaleData>",
    "  </Contents>",
    "</KorgMSLibrarian_Data>",
  ]);
}

function xmlText(text: string): string {
  return oneLine(text).replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}
