import { unzipSync, type UnzipFileInfo, type Unzipped } from "fflate";
import { RatioLensError } from "../../../math/errors";
import { MIDI_NOTES } from "../../keymap";
import { MTS_STEP } from "../mts-words";
import { isSevenBit, keyOfWord, wordsIn } from "./mts-key";
import { IMPORT_LIMITS, pastLimit, unreadable, type ReadTable } from "./table";

/** A table for each scale in a Korg librarian file. */
export function readKorg(bytes: Uint8Array): ReadTable[] {
  const scales = Object.entries(unpackScales(bytes));
  if (scales.length === 0) throw unreadable("This zip file holds no Korg scale (TunS_000.TunS_bin).");
  return scales.map(([name, words]) => {
    if (words.length !== SCALE_BYTES || !isSevenBit(words)) throw damagedScale();
    const keys = wordsIn(words).map((word, key) => keyOfWord(word) ?? { pitch: 100 * key, step: MTS_STEP });
    return { keys, description: "", notes: [], program: Number(SCALE_ENTRY.exec(name)![1] ?? 0) };
  });
}

/** `TunS_000.TunS_bin`, but not the `._` twin that macOS adds. */
const SCALE_ENTRY = /(?:^|\/)(?:TunS_(\d{1,3})|[^./]{1,99})\.TunS_bin$/i;
const SCALE_BYTES = 3 * MIDI_NOTES;

function unpackScales(bytes: Uint8Array): Unzipped {
  const { unpackedSize, zipEntries } = IMPORT_LIMITS;
  let [entries, total] = [0, 0];
  const filter = ({ name, size, originalSize }: UnzipFileInfo): boolean => {
    total += originalSize;
    if (++entries > zipEntries) throw pastLimit(`This zip file is past the limit of ${zipEntries} entries.`);
    if (total > unpackedSize) throw pastLimit(`This zip file unpacks past the limit of ${unpackedSize / 2 ** 20} MB.`);
    if (!SCALE_ENTRY.test(name)) return false;
    // A zip may understate what an entry unpacks to, so its packed size is held too.
    if (originalSize !== SCALE_BYTES || size > 2 * SCALE_BYTES) throw damagedScale();
    return true;
  };
  try {
    return unzipSync(bytes, { filter });
  } catch (error) {
    throw error instanceof RatioLensError ? error : unreadable("This zip file is cut short or damaged.");
  }
}

function damagedScale(): RatioLensError {
  return unreadable("This Korg file is damaged: its scale is not 128 pitches of three bytes.");
}
