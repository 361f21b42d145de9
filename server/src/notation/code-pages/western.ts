export const WESTERN = "windows-1252";

/** Every byte is a character in Windows-1252, so this reads anything. */
export function decodeWestern(bytes: Uint8Array): string {
  const units = Uint16Array.from(bytes);
  units.forEach((byte, index) => {
    if (byte >= 0x80 && byte < 0xa0) units[index] = WINDOWS_EXTRAS.charCodeAt(byte - 0x80);
  });
  return new TextDecoder("utf-16le").decode(units);
}

/** Bytes 0x80 to 0x9F. Some Node releases decode these as Latin-1 whatever they are asked, so we keep the table. */
const WINDOWS_EXTRAS = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";
