import { requireWhole } from "../../math/errors";
import type { FormatOptions } from "./format";
import { checksumOf, wordOfPitch } from "./mts-words";
import { asciiLine } from "./plain-text";

/** A name and all 128 pitches, to be stored in a tuning program. */
export function dumpMessage(name: string, pitches: number[], options: FormatOptions): number[] {
  const paddedName = asciiLine(name, NAME_BYTES).padEnd(NAME_BYTES);
  const head = [NOT_REAL_TIME, deviceOf(options), TUNING, DUMP, programOf(options)];
  const body = [...head, ...new TextEncoder().encode(paddedName), ...pitches.flatMap(wordOfPitch)];
  return [START, ...body, checksumOf(body), END];
}

/** Two messages, since a count of 128 does not fit in a byte of seven bits. */
export function singleNoteMessages(pitches: number[], options: FormatOptions): number[][] {
  const head = [START, REAL_TIME, deviceOf(options), TUNING, SINGLE_NOTES, programOf(options), KEYS_A_MESSAGE];
  const changes = pitches.map((pitch, key) => [key, ...wordOfPitch(pitch)]);
  const halves = [changes.slice(0, KEYS_A_MESSAGE), changes.slice(KEYS_A_MESSAGE)];
  return halves.map((half) => [...head, ...half.flat(), END]);
}

/** For twelve offsets in whole cents, from -64 to 63. */
export function octaveMessage(offsets: number[], options: FormatOptions): number[] {
  const head = [START, NOT_REAL_TIME, deviceOf(options), TUNING, OCTAVE, ...ALL_CHANNELS];
  return [...head, ...offsets.map((offset) => 64 + offset), END];
}

export function programOf({ program = 0 }: FormatOptions): number {
  requireWhole("The program", program, 0, 127);
  return program;
}

function deviceOf({ device = ALL_DEVICES }: FormatOptions): number {
  requireWhole("The device", device, 0, 127);
  return device;
}

const START = 0xf0;
const END = 0xf7;
const NOT_REAL_TIME = 0x7e;
const REAL_TIME = 0x7f;
const ALL_DEVICES = 0x7f;
const TUNING = 0x08;
const DUMP = 0x01;
const SINGLE_NOTES = 0x02;
const OCTAVE = 0x08;
const ALL_CHANNELS = [0x03, 0x7f, 0x7f];
const NAME_BYTES = 16;
const KEYS_A_MESSAGE = 64;
