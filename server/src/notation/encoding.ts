export type EncodingName = "utf-8" | "utf-16le" | "utf-16be" | "windows-1252";

export interface Encoding {
  name: EncodingName;
  hasBom: boolean;
  /** Set by whoever reads the bytes for an editor, which hides such line ends. */
  hasLoneCr?: boolean;
}

/** A file's text and how it was saved. What is not valid UTF-8 or UTF-16 is taken as Windows-1252. */
export function decodeFile(bytes: Uint8Array): { text: string; encoding: Encoding } {
  const marked = MARKS.find(({ mark }) => mark.every((byte, index) => bytes[index] === byte));
  const body = marked ? bytes.subarray(marked.mark.length) : bytes;
  const name = marked?.name ?? guessUtf16(body) ?? "utf-8";
  const hasBom = marked !== undefined;
  if (name !== "utf-8")
    return { text: new TextDecoder(name, { ignoreBOM: true }).decode(body), encoding: { name, hasBom } };
  try {
    return { text: STRICT_UTF8.decode(body), encoding: { name, hasBom } };
  } catch {
    return { text: decodeEightBit(body), encoding: { name: "windows-1252", hasBom } };
  }
}

/** The inverse of `decodeFile`. */
export function encodeFile(text: string, { name, hasBom }: Encoding): Uint8Array {
  const body =
    name === "utf-8"
      ? new TextEncoder().encode(text)
      : name === "windows-1252"
        ? encodeEightBit(text)
        : encodeUtf16(text, name);
  const mark = hasBom ? (MARKS.find((candidate) => candidate.name === name) ?? MARKS[0]).mark : [];
  const bytes = new Uint8Array(mark.length + body.length);
  bytes.set(mark);
  bytes.set(body, mark.length);
  return bytes;
}

/** The nearest encoding that synths read. */
export function plainEncoding({ name }: Encoding): Encoding {
  return { name: name === "windows-1252" ? name : "utf-8", hasBom: false };
}

export function isPlain({ name, hasBom }: Encoding): boolean {
  return !hasBom && !name.startsWith("utf-16");
}

/** The offset of the first letter that depends on a code page, or -1. Only an 8-bit file has any. */
export function firstEightBitLetter(text: string, saved: Encoding | undefined): number {
  return saved?.name === "windows-1252" ? text.search(/[^\0-\x7f]/) : -1;
}

/** False for damaged UTF-16, where writing the text back would lose bytes. */
export function decodesLosslessly(bytes: Uint8Array): boolean {
  const { text, encoding } = decodeFile(bytes);
  const again = encodeFile(text, encoding);
  return again.length === bytes.length && again.every((byte, index) => byte === bytes[index]);
}

const MARKS = [
  { name: "utf-8", mark: [0xef, 0xbb, 0xbf] },
  { name: "utf-16le", mark: [0xff, 0xfe] },
  { name: "utf-16be", mark: [0xfe, 0xff] },
] as const;

const STRICT_UTF8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

/** Bytes 0x80 to 0x9F. Some Node releases decode these as Latin-1 whatever they are asked, so we keep the table. */
const WINDOWS_EXTRAS = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";

/** Without a mark, UTF-16 shows as a zero in most odd or most even bytes. */
function guessUtf16(bytes: Uint8Array): EncodingName | undefined {
  const pairs = Math.min(bytes.length >> 1, 32);
  let [even, odd] = [0, 0];
  for (let index = 0; index < pairs; index++) {
    if (bytes[2 * index] === 0) even++;
    if (bytes[2 * index + 1] === 0) odd++;
  }
  return odd - even > pairs / 2 ? "utf-16le" : even - odd > pairs / 2 ? "utf-16be" : undefined;
}

function decodeEightBit(bytes: Uint8Array): string {
  const units = Uint16Array.from(bytes);
  units.forEach((byte, index) => {
    if (byte >= 0x80 && byte < 0xa0) units[index] = WINDOWS_EXTRAS.charCodeAt(byte - 0x80);
  });
  return new TextDecoder("utf-16le").decode(units);
}

function encodeEightBit(text: string): Uint8Array {
  return new Uint8Array(text.length).map((_, index) => {
    const unit = text.charCodeAt(index);
    return unit < 0x100 ? unit : 0x80 + WINDOWS_EXTRAS.indexOf(text.charAt(index));
  });
}

function encodeUtf16(text: string, name: "utf-16le" | "utf-16be"): Uint8Array {
  const view = new DataView(new ArrayBuffer(2 * text.length));
  for (let index = 0; index < text.length; index++)
    view.setUint16(2 * index, text.charCodeAt(index), name === "utf-16le");
  return new Uint8Array(view.buffer);
}
