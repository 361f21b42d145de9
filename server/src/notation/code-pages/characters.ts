import { WESTERN, decodeWestern } from "./western";

/** One character beyond ASCII, or a run of ASCII, with the bytes that spell it. */
export interface Piece {
  text: string;
  bytes: Uint8Array;
  /** The byte means nothing in this encoding, and is read as Windows-1252. */
  isStray?: boolean;
}

/** Text in UTF-8 or a code page, piece by piece. No byte is dropped, and none swallows the line end after it. */
export function* piecesOf(bytes: Uint8Array, encoding: string): Generator<Piece> {
  const decode = decoderOf(encoding);
  for (let start = 0; start < bytes.length;) {
    const piece = bytes[start]! < 0x80 ? asciiAt(bytes, start) : characterAt(bytes, start, decode);
    yield piece;
    start += piece.bytes.length;
  }
}

/**
 * An edited text, with each character spelt as it was in the original bytes: a code page may have two spellings of
 * one, and the platform has no encoder. Undefined if the text has a character that the original lacks.
 */
export function spellLike(text: string, original: Uint8Array, encoding: string): Uint8Array | undefined {
  const spellings = new Map<string, { inOrder: Uint8Array[]; used: number }>();
  for (const piece of piecesOf(original, encoding)) {
    if (isAscii(piece)) continue;
    if (!spellings.has(piece.text)) spellings.set(piece.text, { inOrder: [], used: 0 });
    spellings.get(piece.text)!.inOrder.push(piece.bytes);
  }
  const bytes: number[] = [];
  for (const character of text) {
    const known = spellings.get(character);
    if (known) bytes.push(...(known.inOrder[known.used++] ?? known.inOrder[0]!));
    else if (character < "\x80") bytes.push(character.charCodeAt(0));
    else return undefined;
  }
  return Uint8Array.from(bytes);
}

export function isAscii({ bytes }: Piece): boolean {
  return bytes[0]! < 0x80;
}

type Decode = (bytes: Uint8Array) => string;

const LONGEST_CHARACTER = 4;
const ASCII = new TextDecoder();

function decoderOf(encoding: string): Decode {
  if (encoding === WESTERN) return decodeWestern;
  const decoder = new TextDecoder(encoding, { ignoreBOM: true });
  return (bytes) => decoder.decode(bytes);
}

function asciiAt(all: Uint8Array, start: number): Piece {
  let end = start;
  while (end < all.length && all[end]! < 0x80) end++;
  const bytes = all.subarray(start, end);
  return { text: ASCII.decode(bytes), bytes };
}

function characterAt(all: Uint8Array, start: number, decode: Decode): Piece {
  for (let length = 1; length <= LONGEST_CHARACTER; length++) {
    const bytes = all.subarray(start, start + length);
    const text = decode(bytes);
    const isWhole = text >= "\x80" && !text.includes("\uFFFD");
    if (isWhole || (text === "\uFFFD" && spellsReplacementMark(bytes))) return { text, bytes };
  }
  const bytes = all.subarray(start, start + 1);
  return { text: decodeWestern(bytes), bytes, isStray: true };
}

function spellsReplacementMark(bytes: Uint8Array): boolean {
  return bytes[0] === 0xef && bytes[1] === 0xbf && bytes[2] === 0xbd;
}
