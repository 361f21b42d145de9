import { piecesOf, spellLike } from "./code-pages/characters";
import { guessEncoding } from "./code-pages/guess";
import { WESTERN, decodeWestern } from "./code-pages/western";

export interface Encoding {
  /** As `TextDecoder` has it: `utf-8`, `utf-16le`, `windows-1252`, `shift_jis`. */
  name: string;
  hasBom: boolean;
  /** Some bytes mean nothing in this encoding. Each is read as Windows-1252. */
  hasStrayBytes?: boolean;
  /** Set by whoever reads the bytes for an editor, which hides such line ends. */
  hasLoneCr?: boolean;
}

/** A file's text and how it was saved. A code page is guessed, unless the user has `named` one. A BOM overrules both. */
export function decodeFile(bytes: Uint8Array, named?: string): { text: string; encoding: Encoding } {
  const marked = MARKS.find(({ mark }) => mark.every((byte, index) => bytes[index] === byte));
  const body = marked ? bytes.subarray(marked.mark.length) : bytes;
  const hasBom = marked !== undefined;
  const name = marked?.name ?? unmarkedEncoding(body, named);
  if (isUtf16(name))
    return { text: new TextDecoder(name, { ignoreBOM: true }).decode(body), encoding: { name, hasBom } };
  if (name !== "utf-8") return decodeEightBit(body, { name, hasBom });
  try {
    return { text: STRICT_UTF8.decode(body), encoding: { name, hasBom } };
  } catch {
    return decodeEightBit(body, { name: named === name ? name : guessEncoding(body), hasBom });
  }
}

/** The inverse of `decodeFile`, for an edited text of the `original` bytes. Undefined if it cannot be spelt. */
export function encodeFile(text: string, encoding: Encoding, original: Uint8Array): Uint8Array | undefined {
  const { name, hasBom } = encoding;
  const body = isEightBit(encoding) ? spellLike(text, original, name) : encodeUnicode(text, name);
  if (!body) return undefined;
  const mark = hasBom ? (MARKS.find((candidate) => candidate.name === name) ?? MARKS[0]).mark : [];
  const bytes = new Uint8Array(mark.length + body.length);
  bytes.set(mark);
  bytes.set(body, mark.length);
  return bytes;
}

/** The nearest encoding that synths read. */
export function plainEncoding(saved: Encoding): Encoding {
  return { ...saved, name: isUtf16(saved.name) ? "utf-8" : saved.name, hasBom: false };
}

export function isPlain({ name, hasBom }: Encoding): boolean {
  return !hasBom && !isUtf16(name);
}

/** Neither valid UTF-8 nor UTF-16. */
export function isEightBit(saved: Encoding | undefined): boolean {
  return saved !== undefined && (saved.hasStrayBytes === true || !saved.name.startsWith("utf-"));
}

/** The offset of the first letter that depends on a code page, or -1. Only an 8-bit file has any. */
export function firstEightBitLetter(text: string, saved: Encoding | undefined): number {
  return isEightBit(saved) ? text.search(BEYOND_ASCII) : -1;
}

/** `é` */
const BEYOND_ASCII = /[^\0-\x7f]/;

/** False for damaged UTF-16, where writing the text back would lose bytes. */
export function decodesLosslessly(bytes: Uint8Array, named?: string): boolean {
  const { text, encoding } = decodeFile(bytes, named);
  const again = encodeFile(text, encoding, bytes);
  return again?.length === bytes.length && again.every((byte, index) => byte === bytes[index]);
}

const MARKS = [
  { name: "utf-8", mark: [0xef, 0xbb, 0xbf] },
  { name: "utf-16le", mark: [0xff, 0xfe] },
  { name: "utf-16be", mark: [0xfe, 0xff] },
] as const;

const STRICT_UTF8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

function isUtf16(name: string): boolean {
  return name.startsWith("utf-16");
}

/** A name is given for whole folders, so it is not applied to a file that plainly is something else. */
function unmarkedEncoding(bytes: Uint8Array, named: string | undefined): string {
  const fits = named && (isUtf16(named) ? bytes.includes(0) : bytes.some((byte) => byte >= 0x80));
  return guessUtf16(bytes) ?? (fits ? named : "utf-8");
}

/** Without a mark, UTF-16 shows as a zero in most odd or most even bytes. */
function guessUtf16(bytes: Uint8Array): string | undefined {
  const pairs = Math.min(bytes.length >> 1, 32);
  let [even, odd] = [0, 0];
  for (let index = 0; index < pairs; index++) {
    if (bytes[2 * index] === 0) even++;
    if (bytes[2 * index + 1] === 0) odd++;
  }
  if (odd - even > pairs / 2) return "utf-16le";
  return even - odd > pairs / 2 ? "utf-16be" : undefined;
}

function decodeEightBit(bytes: Uint8Array, encoding: Encoding): { text: string; encoding: Encoding } {
  if (encoding.name === WESTERN) return { text: decodeWestern(bytes), encoding };
  let text = "";
  let hasStrayBytes = false;
  for (const piece of piecesOf(bytes, encoding.name)) {
    text += piece.text;
    if (piece.isStray) hasStrayBytes = true;
  }
  return { text, encoding: hasStrayBytes ? { ...encoding, hasStrayBytes } : encoding };
}

function encodeUnicode(text: string, name: string): Uint8Array {
  if (!isUtf16(name)) return new TextEncoder().encode(text);
  const view = new DataView(new ArrayBuffer(2 * text.length));
  for (let index = 0; index < text.length; index++)
    view.setUint16(2 * index, text.charCodeAt(index), name === "utf-16le");
  return new Uint8Array(view.buffer);
}
