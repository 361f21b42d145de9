import { MIDI_NOTES } from "../../keymap";
import { MTS_STEP } from "../mts-words";
import { keyOfWord } from "./mts-key";
import { readMessage, type TuningMessage } from "./mts-message";
import { IMPORT_LIMITS, pastLimit, unreadable, type ReadTable } from "./table";

/** A table for each program that a run of system-exclusive messages tunes. */
export function readMts(bytes: Uint8Array): ReadTable[] {
  const messages = splitMessages(bytes).flatMap((body) => readMessage(body) ?? []);
  if (messages.length === 0) throw unreadable("This file holds no MIDI Tuning Standard (MTS) message.");
  const programs = new Set(messages.flatMap(({ program }) => program ?? []));
  if (programs.size > IMPORT_LIMITS.programs)
    throw pastLimit(`This file is past the limit of ${IMPORT_LIMITS.programs} tuning programs.`);

  // A message for channels names no program. It sets every key, so nothing before the last one counts.
  const lastForChannels = messages.map(({ program }) => program).lastIndexOf(undefined);
  const tuned = programs.size > 0 ? [...programs] : [undefined];
  const tables = new Map(tuned.map((program) => [program, equalTable(program)]));
  messages.forEach((message, index) => {
    if (message.program !== undefined) apply(message, tables.get(message.program)!);
    else if (index === lastForChannels) for (const table of tables.values()) apply(message, table);
  });
  return [...tables.values()];
}

const START = 0xf0;
const END = 0xf7;

/** What lies between each F0 and its F7. */
function splitMessages(bytes: Uint8Array): Uint8Array[] {
  const bodies: Uint8Array[] = [];
  for (let start = bytes.indexOf(START); start >= 0; start = bytes.indexOf(START, start + 1)) {
    let end = start + 1;
    while (end < bytes.length && bytes[end] !== END && bytes[end] !== START) end++;
    if (bytes[end] !== END) throw unreadable("This file is cut short: a system-exclusive message has no end (F7).");
    bodies.push(bytes.subarray(start + 1, end));
  }
  return bodies;
}

function equalTable(program: number | undefined): ReadTable {
  const keys = Array.from({ length: MIDI_NOTES }, (_, key) => ({ pitch: 100 * key, step: MTS_STEP }));
  return { keys, description: "", notes: [], program };
}

function apply({ name, words = [], offsets, hasWrongChecksum }: TuningMessage, table: ReadTable): void {
  for (const { key, word } of words) table.keys[key] = keyOfWord(word) ?? table.keys[key]!;
  if (offsets) table.keys = table.keys.map((_, key) => ({ pitch: 100 * key + offsets[key % 12]!, step: MTS_STEP }));
  if (name) table.description = name;
  if (hasWrongChecksum) table.notes = ["The dump's checksum is wrong. Some programs write it so, and it was ignored."];
}
