import fc from "fast-check";
import assert from "node:assert/strict";
import { importTuning } from "../../server/src/features/import";
import { attempt, RatioLensError } from "../../server/src/math/errors";
import { readTables } from "../../server/src/notation/formats/read";
import { exported, keysOf } from "../support/imports";

const fileOf = (format) => exported(format, "9/8 5/4 3/2 5/3 2/1");

export const TEXT_FILES = [
  ...["tun", "frequencies", "coll"].map((format) => new TextDecoder().decode(fileOf(format))),
  "[Exact Tuning]\nBaseFreq=8.25\nnote 1=701.955\nnote 2=1200",
  '[Functional Tuning]\nInitEqual=(69,440)\nnote 1="#=0 *3 /2 +1"\nnote 2="#>-2 %1200 ~999"\nnote 60="!264"\n[Mapping]\nLoopSize=2\nKeyboard 1=0',
];

const overwrite = fc.tuple(fc.noBias(fc.nat(9999)), fc.constantFrom(0, 1, 8, 0x40, 0x7f, 0x80, 0xf0, 0xf7, 0xff));
const seeds = fc.constantFrom(...["syx", "syx-notes", "mid", "korg"].map(fileOf));

export const damagedFiles = fc
  .tuple(seeds, fc.array(overwrite, { maxLength: 4 }), fc.noBias(fc.nat(3000)))
  .map(([seed, overwrites, length]) => {
    const bytes = seed.slice(0, length);
    for (const [place, byte] of overwrites) bytes[place % bytes.length] = byte;
    return bytes;
  });

/** A file is refused in one line, or each key comes out where the reader found it. */
export function exerciseImport(bytes) {
  const result = attempt(() => importTuning(bytes, "fuzz"));
  if (result instanceof RatioLensError) return assert.doesNotMatch(result.message, /\n/);
  if (result.programs) return assert(result.programs.length > 1);
  const [{ keys }] = readTables(bytes);
  keysOf(result).forEach((hertz, key) => {
    const read = keys[key];
    if (hertz === null || read.isClamped || Math.abs(read.pitch) > 1e5) return;
    const error = Math.abs(6900 + 1200 * Math.log2(hertz / 440) - read.pitch);
    assert(error <= read.step + 0.001, `key ${key} moved by ${error} cents`);
  });
}
