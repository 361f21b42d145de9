import { MTS_RESOLUTION, MTS_STEP, pitchOfWord, WORD_BYTES } from "../mts-words";
import type { ReadKey } from "./table";

/** Undefined for the word that means "leave this key alone". */
export function keyOfWord(word: Uint8Array): ReadKey | undefined {
  const pitch = pitchOfWord(word);
  if (pitch === null) return undefined;
  return { pitch, step: MTS_STEP, isClamped: pitch === MTS_RESOLUTION.lowest || pitch === MTS_RESOLUTION.highest };
}

export function wordsIn(bytes: Uint8Array): Uint8Array[] {
  const wordOf = (key: number): Uint8Array => bytes.subarray(WORD_BYTES * key, WORD_BYTES * (key + 1));
  return Array.from({ length: bytes.length / WORD_BYTES }, (_, key) => wordOf(key));
}

export function isSevenBit(bytes: Uint8Array): boolean {
  return bytes.every((byte) => byte < 0x80);
}
