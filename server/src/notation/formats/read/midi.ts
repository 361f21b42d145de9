import { parseMidi, type MidiData } from "midi-file";
import { unreadable } from "./table";

/** A MIDI file's system-exclusive bytes, in the order in which they are played. */
export function sysexOfMidi(bytes: Uint8Array): Uint8Array {
  const messages: { time: number; packets: number[][] }[] = [];
  for (const track of parse(bytes).tracks) {
    let time = 0;
    let isOpen = false;
    for (const event of track) {
      time += event.deltaTime;
      if (event.type !== "sysEx" && event.type !== "endSysEx") continue;
      const packet = Array.from(event.data);
      if (event.type === "sysEx") messages.push({ time, packets: [[0xf0], packet] });
      else if (isOpen) messages.at(-1)!.packets.push(packet);
      else messages.push({ time, packets: [packet] });
      isOpen = packet.at(-1) !== 0xf7;
    }
  }
  messages.sort((a, b) => a.time - b.time);
  return Uint8Array.from(messages.flatMap(({ packets }) => packets.flat()));
}

/** The parser trusts every length: it reads past the end in silence, and a negative length sends it round for ever. */
class CheckedBytes extends Uint8Array {
  override slice(start: number, end: number): Uint8Array<ArrayBuffer> {
    if (end < start || end > this.length) throw new RangeError("A length leaves the data.");
    return this.subarray(start, end);
  }
}

function parse(bytes: Uint8Array): MidiData {
  const checked = new CheckedBytes(bytes.length);
  checked.set(bytes);
  try {
    const midi = parseMidi(checked);
    if (midi.tracks.length === midi.header.numTracks) return midi;
  } catch {
    // The parser's own words speak of bytes, and would not help.
  }
  throw unreadable("This MIDI file is cut short or damaged.");
}
