import type { Refusal } from "./limits";
import type { Line } from "./text";

/** For the text of an AnaMark file, which a scale's reader would answer with an error a line. */
export function refusalOfTun(lines: Line[]): Refusal | undefined {
  if (!lines[0] || lines[0].text.startsWith("!") || COUNT_OR_COMMENT.test(lines[1]?.text ?? "")) return undefined;
  const isTun = lines.slice(0, 2000).some(({ text }) => TUN_SECTION.test(text));
  return isTun ? needsImport("an AnaMark .tun file") : undefined;
}

/** For the binary files that instruments read, which are told by their first bytes. */
export function refusalOfBinary(bytes: Uint8Array): Refusal | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, 5));
  if (head === "MThd\0") return needsImport("a MIDI file");
  if (head.startsWith("PK\x03\x04")) return needsImport("a zip, such as Korg's librarian writes");
  // In UTF-8, F0 starts an emoji, whose second byte is above 7F.
  const isSysex = bytes[0] === 0xf0 && bytes[1]! < 0x80 && bytes.includes(0xf7) && bytes.some((byte) => byte <= 8);
  return isSysex ? needsImport("MIDI system exclusive data") : undefined;
}

/** "[Exact Tuning]" */
const TUN_SECTION = /^\s*\[\s*(?:(?:exact |functional )?tuning|scale begin)\s*\]/i;
/** " 12" or "! remark": the second line of a scale, whatever its description says. */
const COUNT_OR_COMMENT = /^\s*(?:\d+\s*(?:$|!)|!)/;

function needsImport(kind: string): Refusal {
  const remedy =
    'To make a scale and a map of its tuning, use "ratio-lens import", or "Ratio Lens: Import…" in VS Code.';
  return { code: "needs-import", message: `This is ${kind}, not a Scala file. ${remedy}` };
}
