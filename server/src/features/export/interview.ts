import type { PairedMap, Partner } from "../../model/document";
import { askChoice, askWhole, remembered, type Interview } from "../../model/interview";
import { ASK_FOR_REFERENCE, readReference } from "../../model/reference";
import type { Settings } from "../../model/settings";
import { FORMATS } from "../../notation/formats";
import { KORG_MODELS, type Format, type FormatOptions } from "../../notation/formats/format";
import { MIDI_NOTES } from "../../notation/keymap";
import type { ScaleFile } from "../../notation/scl/scale";
import { toBase64, type ExportedFile } from "../../protocol";
import { exportTuning } from "./export-tuning";
import { place, type Placement } from "./placement";
import { checkTuning, type Tuning } from "./tuning";

/** What the editor asks before it exports. An error in the scale or map comes before any question. */
export function* exportInterview(
  scale: Partner<ScaleFile>,
  map: PairedMap | undefined,
  settings: Settings,
): Interview<ExportedFile> {
  const tuning = checkTuning(scale, map);
  const format = yield* askFormat();
  const options = yield* askOptions(format);
  const placement = tuning.map ? {} : yield* askPlacement(tuning, settings);
  const answers = { ...options, ...placement };
  const { bytes, extension, layout, losses, loading } = exportTuning(tuning, format, answers, settings);
  // An .ascl is not offered its own name.
  const suffix = scale.name.toLowerCase().endsWith(`.${extension}`) ? "-exported" : "";
  const name = `${tuning.name}${suffix}.${extension}`;
  return { name, bytes: toBase64(bytes), report: `${loading} ${layout} ${losses}` };
}

function* askFormat(): Interview<Format> {
  const choices = FORMATS.map(
    (format) => [format.id, { label: format.instruments, detail: format.title, format }] as const,
  );
  const asking = askChoice("For which instrument?", Object.fromEntries(choices));
  return (yield* remembered("format", asking)).format;
}

function* askOptions(format: Format): Interview<FormatOptions> {
  const options: FormatOptions = {};
  if (format.options.includes("model")) {
    const models = Object.fromEntries(KORG_MODELS.map((model) => [model, { label: model }]));
    options.model = (yield* remembered("model", askChoice("Which Korg?", models, "minilogue xd"))).label;
  }
  if (format.options.includes("detuneOnly")) {
    const asking = askChoice("Which sample does a key play?", SAMPLES);
    options.detuneOnly = (yield* remembered("samples", asking)).detuneOnly;
  }
  if (format.options.includes("sysex")) {
    options.sysex = (yield* remembered("sysex", askChoice("In which form?", FORMS))).sysex;
    if (!options.sysex) return options;
  }
  if (format.options.includes("program")) {
    const asking = askWhole("Which tuning slot (program) is to be overwritten? The first is 0.", 0, 0, 127);
    options.program = yield* remembered(`${format.id} program`, asking);
  }
  if (format.options.includes("device")) {
    const asking = askWhole("Which device number? 127 reaches every device.", 127, 0, 127);
    options.device = yield* remembered(`${format.id} device`, asking);
  }
  return options;
}

const FORMS = {
  text: { label: "Text", detail: "to type in by hand", sysex: false },
  sysex: { label: "A MIDI message (.syx)", detail: "in whole cents", sysex: true },
};

const SAMPLES = {
  nearest: { label: "The nearest in pitch", detail: "sounds most natural", detuneOnly: false },
  own: { label: "Its own", detail: "detune only: for drums and key switches", detuneOnly: true },
};

function* askPlacement(tuning: Tuning, settings: Settings): Interview<Placement> {
  const usualKey = place(tuning, {}, settings).key;
  const asking = askWhole("Which MIDI note plays 1/1? Middle C is 60.", usualKey, 0, MIDI_NOTES - 1);
  const key = yield* remembered(`key of ${tuning.name}`, asking);
  const usual = place(tuning, { key }, settings);
  const initial = String(Number(usual.frequency.toFixed(4)));
  // A changed reference pitch or setting must not be hidden by an older answer.
  const answer = yield { prompt: ASK_FOR_REFERENCE, initial, memory: `${initial} Hz in ${tuning.name}` };
  return answer === initial ? usual : { key, ...readReference(answer) };
}
