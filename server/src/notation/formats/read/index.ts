import { decodeFile } from "../../encoding";
import { tooManyBytes } from "../../limits";
import { readScale, wholeScale } from "../../scl/scale";
import { isFrequencyList, readFrequencies } from "./frequencies";
import { readKorg } from "./korg";
import { sysexOfMidi } from "./midi";
import { readMts } from "./mts";
import { IMPORT_LIMITS, pastLimit, unreadable, type ReadTable } from "./table";
import { filledLines } from "./text";
import { readTun } from "./tun";
import { isTun } from "./tun-sections";

/** The tunings in a file, whose format is told by its content. Throws a `RatioLensError` that names what is wrong. */
export function readTables(bytes: Uint8Array): ReadTable[] {
  if (bytes.length > IMPORT_LIMITS.fileSize) throw pastLimit(tooManyBytes(IMPORT_LIMITS.fileSize).message);
  const start = String.fromCharCode(...bytes.subarray(0, 4));
  if (start === "MThd") return readMts(sysexOfMidi(bytes));
  if (start === "PK\x03\x04" || start === "PK\x05\x06") return readKorg(bytes);
  if (bytes[0] === 0xf0) return readMts(bytes);
  return [readText(decodeFile(bytes).text)];
}

function readText(text: string): ReadTable {
  const lines = filledLines(text);
  if (lines.length === 0) throw unreadable("This file is empty.");
  if (isTun(lines)) return readTun(lines);
  const scale = readScale(text);
  if (scale.refusal?.code === "rich-text") throw unreadable(scale.refusal.message);
  const hasDescription = !isFrequencyList(lines.slice(0, 1));
  if (lines[0]!.text.startsWith("!") || (hasDescription && wholeScale(scale)?.length))
    throw unreadable("This looks like a Scala scale or keyboard map, which needs no import. Open it as it is.");
  if (isFrequencyList(lines)) return readFrequencies(lines);
  throw unreadable("This is not a .tun, MTS (.syx, .mid) or Korg file, nor a list of frequencies.");
}
