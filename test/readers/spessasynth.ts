import {
  BasicInstrument,
  BasicMIDI,
  BasicPreset,
  BasicSoundBank,
  EmptySample,
  GeneratorTypes,
  SpessaSynthProcessor,
} from "spessasynth_core";
import { KEYS } from "./tunings";

const RATE = 96_000;
const BLOCK = 128;
const SYSEX_START = 0xf0;
const SYSEX_END = 0xf7;
const ALL_SOUND_OFF = 120;

/** The frequency of each key's sound, once SpessaSynth has been given a `.syx` or `.mid` file. */
export async function playedBySpessaSynth(bytes) {
  const synth = new SpessaSynthProcessor(RATE, { effectsEnabled: false, eventsEnabled: false });
  await synth.processorInitialized;
  synth.soundBankManager.addSoundBank(sineBank(), "sine");
  if (bytes[0] === SYSEX_START) sendSysex(synth, bytes);
  else sendMidiFile(synth, bytes);
  return KEYS.map((key) => frequencyOf(synth, key));
}

function sendSysex(synth, bytes) {
  for (let start = 0; start >= 0; start = bytes.indexOf(SYSEX_START, start + 1)) {
    synth.systemExclusive(bytes.subarray(start + 1, bytes.indexOf(SYSEX_END, start) + 1));
  }
}

function sendMidiFile(synth, bytes) {
  const { tracks } = BasicMIDI.fromArrayBuffer(Uint8Array.from(bytes).buffer);
  // Meta events are numbered below 0x80, and are not for the synth.
  const messages = tracks.flatMap((track) => track.events).filter((event) => event.statusByte >= 0x80);
  for (const message of messages) synth.processMessage(message);
}

/** Counts whole cycles between rising zero crossings, for a tenth of a second or three cycles. */
function frequencyOf(synth, key) {
  synth.controllerChange(0, ALL_SOUND_OFF, 0);
  synth.noteOn(0, key, 127);
  const attack = RATE / 50;
  const rises = [];
  const isEnough = () => rises.length > 3 && rises.at(-1) - rises[0] > RATE / 10;
  let previous = 0;
  for (let start = 0; start < RATE && !isEnough(); start += BLOCK) {
    const left = new Float32Array(BLOCK);
    synth.process(left, new Float32Array(BLOCK));
    for (let index = 0; index < BLOCK; index++) {
      const value = left[index];
      if (start > attack && previous < 0 && value >= 0) rises.push(start + index - value / (value - previous));
      previous = value;
    }
  }
  return (RATE * (rises.length - 1)) / (rises.at(-1) - rises[0]);
}

/** One instrument, a looped sine, whose key 69 is 440 Hz. */
function sineBank() {
  const cycle = 100;
  const sample = new EmptySample();
  const wave = Float32Array.from({ length: 12 * cycle }, (_, index) => Math.sin((2 * Math.PI * index) / cycle));
  sample.setAudioData(wave, 440 * cycle);
  Object.assign(sample, { name: "Sine", originalKey: 69, loopStart: cycle, loopEnd: 11 * cycle });

  const bank = new BasicSoundBank();
  const instrument = new BasicInstrument();
  instrument.createZone(sample).setGenerator(GeneratorTypes.sampleModes, 1);
  const preset = new BasicPreset(bank);
  preset.createZone(instrument);
  bank.addCompletePresets([preset]);
  bank.flush();
  return bank;
}
