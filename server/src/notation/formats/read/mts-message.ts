import { MIDI_NOTES } from "../../keymap";
import { checksumOf } from "../mts-words";
import { isSevenBit, wordsIn } from "./mts-key";
import { unreadable } from "./table";

export interface TuningMessage {
  /** 128 × bank + program. A message for channels has none. */
  program?: number;
  name?: string;
  words?: { key: number; word: Uint8Array }[];
  /** In cents from 12-EDO, C to B. */
  offsets?: number[];
  hasWrongChecksum?: boolean;
}

/** Reads the bytes between F0 and F7. Undefined for a message that tunes nothing. */
export function readMessage(body: Uint8Array): TuningMessage | undefined {
  const [universal, , family, kind = 0] = body;
  const layout = LAYOUTS[kind];
  if ((universal !== 0x7e && universal !== 0x7f) || family !== 0x08 || !layout) return undefined;
  let position = 4;
  const take = (count: number): Uint8Array => {
    const bytes = body.subarray(position, (position += count));
    if (bytes.length < count) throw unreadable("An MTS message in this file is cut short.");
    if (!isSevenBit(bytes)) throw unreadable("An MTS message in this file is damaged: it has a byte above 7F.");
    return bytes;
  };

  const address = take(ADDRESS_BYTES[layout.address]);
  const program = layout.address === "channels" ? undefined : address.reduce((sum, byte) => 128 * sum + byte);
  if (!layout.isDump) return { program, ...layout.read(take) };
  const name = String.fromCharCode(...take(16).filter((byte) => byte > 0)).trim();
  const content = layout.read(take);
  const checksum = checksumOf(body.subarray(0, position));
  if (body.length > position + 1) throw unreadable("An MTS dump in this file is damaged: it is too long.");
  return { program, name, ...content, hasWrongChecksum: body[position] !== checksum };
}

type Take = (count: number) => Uint8Array;

interface Layout {
  address: keyof typeof ADDRESS_BYTES;
  /** It has a name and a checksum. */
  isDump: boolean;
  read: (take: Take) => TuningMessage;
}

const ADDRESS_BYTES = { program: 1, bank: 2, channels: 3 };

const LAYOUTS: Partial<Record<number, Layout>> = {
  1: { address: "program", isDump: true, read: allKeys },
  2: { address: "program", isDump: false, read: someKeys },
  4: { address: "bank", isDump: true, read: allKeys },
  5: { address: "bank", isDump: true, read: wholeOffsets },
  6: { address: "bank", isDump: true, read: fineOffsets },
  7: { address: "bank", isDump: false, read: someKeys },
  8: { address: "channels", isDump: false, read: wholeOffsets },
  9: { address: "channels", isDump: false, read: fineOffsets },
};

function allKeys(take: Take): TuningMessage {
  return { words: wordsIn(take(3 * MIDI_NOTES)).map((word, key) => ({ key, word })) };
}

function someKeys(take: Take): TuningMessage {
  return { words: Array.from({ length: take(1)[0]! }, () => ({ key: take(1)[0]!, word: take(3) })) };
}

function wholeOffsets(take: Take): TuningMessage {
  return { offsets: Array.from(take(12), (byte) => byte - 64) };
}

function fineOffsets(take: Take): TuningMessage {
  const pairs = Array.from({ length: 12 }, () => take(2));
  return { offsets: pairs.map(([high, low]) => (128 * high! + low! - 8192) / 81.92) };
}
