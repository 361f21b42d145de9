import { zipSync } from "fflate";

/** The same entries give the same bytes on any day, in any time zone: a zip holds a local date. */
export function packZip(entries: Record<string, Uint8Array>): Uint8Array {
  return zipSync(entries, { mtime: new Date(2000, 0, 1, 12) });
}
