import { execFileSync } from "node:child_process";
import { parseMidi, writeMidi } from "midi-file";
import { inFolder } from "./exported";
import { KEYS } from "./tunings";

const MELODIC_CHANNELS = [0, 1, 2, 3, 4, 5, 6, 7, 8, 10, 11, 12, 13, 14, 15];

/** The frequency of each key's sound after a `.mid` file. `meter` is the script that renders and measures it. */
export function playedByFluidSynth(bytes, meter) {
  const report = inFolder({ "keys.mid": withEveryKey(bytes) }, (cwd) =>
    execFileSync("python3", [meter, "keys.mid", "--json"], { cwd, encoding: "utf8" }),
  );
  const notes = JSON.parse(report);
  return KEYS.map((key) => notes.findLast((note) => note.key === key)?.hz);
}

/** The keys take the channels in turn, since FluidSynth tunes only a channel that has selected the tuning. */
function withEveryKey(bytes) {
  const { header, tracks } = parseMidi(bytes);
  const notes = KEYS.flatMap((key) => {
    const note = { channel: MELODIC_CHANNELS[key % MELODIC_CHANNELS.length], noteNumber: key, velocity: 100 };
    // Low notes need longer to show enough cycles, and in a wide scale they reach far up the keyboard.
    const beats = key < 36 ? 1.5 : 0.5;
    return [
      { ...note, type: "noteOn", deltaTime: header.ticksPerBeat / 8 },
      { ...note, type: "noteOff", deltaTime: header.ticksPerBeat * beats },
    ];
  });
  const track = tracks[0].toSpliced(-1, 0, ...notes);
  return Uint8Array.from(writeMidi({ header, tracks: [track] }));
}
