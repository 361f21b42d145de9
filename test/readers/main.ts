import assert from "node:assert/strict";
import { resolve } from "node:path";
import { readByCsound } from "./csound";
import { exported } from "./exported";
import { playedByFluidSynth } from "./fluidsynth";
import { asMts, DETUNED_KEYS, detunedBy, EDO_19, TUNINGS, wrongKeys } from "./tunings";

const meter = process.argv[2];
if (!meter) {
  console.error("Give the script that measures FluidSynth's notes: npm run readers -- FOLDER/measure_midi.py");
  process.exit(2);
}

const READERS = [
  {
    name: "FluidSynth",
    read: (tuning) => playedByFluidSynth(exported(tuning, "mid"), resolve(meter)),
    expected: asMts,
    // It rounds every pitch down to a whole cent.
    tolerance: { flat: 1.01, sharp: 0.01 },
    detuning: 1.1,
  },
  {
    name: "Csound",
    read: (tuning) => readByCsound(exported(tuning, "frequencies")),
    expected: (hertz) => hertz,
    // Six decimals of the lowest frequency, which is 1.6 Hz.
    tolerance: { flat: 0.0006, sharp: 0.0006 },
    detuning: 0.002,
  },
];

for (const { name, read, expected, tolerance, detuning } of READERS) {
  for (const tuning of TUNINGS) {
    check(`${name} gives every key of ${tuning.name}`, () => {
      assert.deepEqual(wrongKeys(read(tuning), expected(tuning.hertz), tolerance), []);
    });
  }
  check(`${name} shows up a pitch that is ${detuning} cents sharp`, () => {
    const keys = wrongKeys(read(detunedBy(detuning)), expected(EDO_19.hertz), tolerance).map(({ key }) => key);
    assert.deepEqual(keys, DETUNED_KEYS);
  });
}

function check(title, run) {
  try {
    run();
    console.log(`ok ${title}`);
  } catch (error) {
    console.error(`FAILED ${title}: ${error.message.slice(0, 3000)}`);
    process.exitCode = 1;
  }
}
