import { writeMidi, type MidiEvent } from "midi-file";

export interface ControlChange {
  /** From 0. */
  channel: number;
  controllerType: number;
  value: number;
}

/** A MIDI file of one track, which sends sysex messages (each from F0 to F7) and then control changes, all at once. */
export function packMidi(messages: number[][], changes: ControlChange[]): Uint8Array {
  const track: MidiEvent[] = [
    ...messages.map((message): MidiEvent => ({ deltaTime: 0, type: "sysEx", data: message.slice(1) })),
    ...changes.map((change): MidiEvent => ({ deltaTime: 0, type: "controller", ...change })),
    { deltaTime: 0, type: "endOfTrack", meta: true },
  ];
  return Uint8Array.from(writeMidi({ header: { format: 0, numTracks: 1, ticksPerBeat: 480 }, tracks: [track] }));
}
