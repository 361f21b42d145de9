import assert from "node:assert/strict";
import { importTuning } from "../../server/src/features/import";
import { readDocument } from "../../server/src/model/document";
import { FORMATS } from "../../server/src/notation/formats";
import { keyTable } from "../../server/src/notation/formats/key-table";
import { frequencyOfKey, readKeymap, toKeymap } from "../../server/src/notation/keymap";
import { descriptionOf, wholeScale } from "../../server/src/notation/scl/scale";
import { archiveDocuments } from "./archive";

/** A step of the format and its range, in cents above key 0 of 12-EDO. */
const MTS = { step: 100 / 2 ** 14, lowest: 0, highest: 12799.99 };
/** Six decimals of a hertz are coarser than a thousandth of a cent only far below hearing. */
const TEXT = { step: 0.001, lowest: centsOf(1), highest: centsOf(100_000) };
const RESOLUTIONS = { tun: TEXT, syx: MTS, "syx-notes": MTS, mid: MTS, korg: MTS, frequencies: TEXT, coll: TEXT };

export function exportedScalesComeBack({ archive }) {
  const map = toKeymap(readKeymap("0\n0\n127\n60\n60\n261.625565\n0\n"));
  const tables = [...archiveDocuments(archive)]
    .map(({ name, document: { file } }) => ({ name, description: descriptionOf(file), pitches: wholeScale(file) }))
    .filter(({ pitches }) => pitches?.length > 0)
    .map((scale) => keyTable({ ...scale, map, noteNames: [] }));
  const failures = [];
  const figures = Object.entries(RESOLUTIONS).map(([id, resolution], turn, all) => {
    const format = FORMATS.find((each) => each.id === id);
    let largest = 0;
    // Every scale in every format takes minutes, so the formats take turns unless that is asked for.
    const share = tables.filter((_, index) => process.env.EVERY_FORMAT || index % all.length === turn);
    for (const table of share) {
      try {
        const error = largestError(table, format, resolution);
        largest = Math.max(largest, error);
        assert.ok(error <= resolution.step, `${error} cents off`);
      } catch (error) {
        failures.push(`${id} ${table.name}: ${error.message}`);
      }
    }
    return `${id} ${largest.toPrecision(2)}`;
  });
  const summary = `${tables.length} scales; largest error in cents: ${figures.join(", ")}`;
  assert.ok(failures.length === 0, `${failures.length} failures in ${summary}\n${failures.join("\n")}`);
  return summary;
}

function largestError(table, format, { lowest, highest }) {
  const { scale, map } = importTuning(format.write(table, { model: "monologue" }).bytes, table.name);
  const pitches = wholeScale(readDocument("scale", scale, "back.scl").file);
  const keymap = toKeymap(readKeymap(map));
  const errors = table.hertz.map((hertz, key) => {
    const cents = centsOf(hertz);
    const isInRange = cents >= lowest && cents <= highest;
    return isInRange ? Math.abs(centsOf(frequencyOfKey(keymap, pitches, key)) - cents) : 0;
  });
  return Math.max(...errors);
}

function centsOf(hertz) {
  return 6900 + 1200 * Math.log2(hertz / 440);
}
