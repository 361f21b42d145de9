import type { Format } from "./format";
import { filledPitches } from "./key-pitches";
import { programOf, singleNoteMessages } from "./mts-messages";
import { MTS_RESOLUTION } from "./mts-words";
import { packMidi, type ControlChange } from "./pack-midi";

export const MID: Format = {
  id: "mid",
  title: "MIDI file that retunes (.mid)",
  instruments: "FluidSynth, TiMidity++",
  isBinary: true,
  options: ["device", "program"],
  loading: "Play it into the synth before your music, and after any General MIDI reset; it sounds no notes.",
  write(table, options) {
    const { pitches, ...losses } = filledPitches(table, MTS_RESOLUTION);
    const bytes = packMidi(singleNoteMessages(pitches, options), selectTuning(programOf(options)));
    return { bytes, extension: "mid", ...losses };
  },
};

/** On every channel but the drums'. */
function selectTuning(program: number): ControlChange[] {
  const channels = Array.from({ length: 16 }, (_, channel) => channel).filter((channel) => channel !== DRUMS);
  return channels.flatMap((channel) => [
    ...setParameter(channel, TUNING_BANK, 0),
    ...setParameter(channel, TUNING_PROGRAM, program),
    // With no parameter selected, the music's own data entries cannot change the tuning.
    { channel, controllerType: PARAMETER_HIGH, value: NO_PARAMETER },
    { channel, controllerType: PARAMETER_LOW, value: NO_PARAMETER },
  ]);
}

function setParameter(channel: number, parameter: number, value: number): ControlChange[] {
  return [
    { channel, controllerType: PARAMETER_HIGH, value: 0 },
    { channel, controllerType: PARAMETER_LOW, value: parameter },
    { channel, controllerType: DATA_ENTRY, value },
  ];
}

const DRUMS = 9;
const PARAMETER_HIGH = 101;
const PARAMETER_LOW = 100;
const DATA_ENTRY = 6;
const TUNING_PROGRAM = 3;
const TUNING_BANK = 4;
const NO_PARAMETER = 127;
