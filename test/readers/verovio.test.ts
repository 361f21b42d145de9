import { parseMidi } from "midi-file";
import { enableLog, LOG_OFF, VerovioToolkit } from "verovio/esm";
import createVerovio from "verovio/wasm";
import { beforeAll, expect, test } from "vitest";
import { exported } from "./exported";
import { asMts, DETUNED_KEYS, detunedBy, EDO_19, filled, TUNINGS, wrongKeys } from "./tunings";

// Verovio answers in MTS words, so it is right to one step of those.
const TOLERANCE = { flat: 0.0062, sharp: 0.0062 };
const ONE_NOTE = `<mei xmlns="http://www.music-encoding.org/ns/mei" meiversion="5.0"><music><body><mdiv><score>
  <scoreDef><staffGrp><staffDef n="1" lines="5"/></staffGrp></scoreDef>
  <section><measure><staff n="1"><layer n="1"><note pname="c" oct="4" dur="4"/></layer></staff></measure></section>
</score></mdiv></body></music></mei>`;

let verovio;
beforeAll(async () => {
  verovio = await createVerovio();
  enableLog(LOG_OFF, verovio);
}, 60_000);

test.each(TUNINGS)("Verovio reads the .ascl of $name", (tuning) => {
  expect(misreadKeys(exported(tuning, "ascl"), tuning.hertz)).toEqual([]);
});

test("Verovio shows up a pitch that is a fiftieth of a cent sharp", () => {
  const misread = misreadKeys(exported(detunedBy(0.02), "ascl"), EDO_19.hertz);
  expect(misread.map(({ key }) => key)).toEqual(DETUNED_KEYS);
});

/** Verovio tunes keys 1 to 127, as many as one message holds, and cannot tell of a pitch that is beyond MTS. */
function misreadKeys(ascl, hertz) {
  const [expected, clamped] = [filled(hertz), asMts(hertz)];
  const canTell = ({ key }) => key > 0 && expected[key] === clamped[key];
  return wrongKeys(readByVerovio(ascl), expected, TOLERANCE).filter(canTell);
}

/** Each key's frequency, from the single-note tuning message in the MIDI file that Verovio makes. */
function readByVerovio(ascl) {
  const toolkit = new VerovioToolkit(verovio);
  toolkit.setOptions({ tuningFile: ascl.toString() });
  toolkit.loadData(ONE_NOTE);
  const { tracks } = parseMidi(Buffer.from(toolkit.renderToMIDI(), "base64"));
  toolkit.destroy();

  const message = tracks.flat().find((event) => event.type === "sysEx");
  expect(message, "Verovio refused the file").toBeDefined();
  const changes = message.data.slice(6, -1);
  const hertz = [];
  for (let start = 0; start < changes.length; start += 4) {
    const [key, semitone, high, low] = changes.slice(start, start + 4);
    hertz[key] = 440 * 2 ** ((semitone + (128 * high + low) / 2 ** 14 - 69) / 12);
  }
  return hertz;
}
