/** The standard name of an encoding that we can read, from any usual spelling: `CP1251`, `sjis`, `latin2`. */
export function encodingNamed(label: string): string | undefined {
  const bare = label.toLowerCase().replace(SEPARATORS, "");
  const spellings = [ALIASES.get(bare), label, bare, bare.replace(WINDOWS_PAGE, "windows-$1")];
  const name = spellings.reduce<string | undefined>((found, spelling) => found ?? standardName(spelling), undefined);
  // Its letters are spelt in ASCII bytes between escapes, so they cannot be told from pitches byte by byte.
  return name === "iso-2022-jp" ? undefined : name;
}

/** The `_` of `Shift_JIS`. */
const SEPARATORS = /[-_ ]/g;

/** As people write it: `Windows-1251`, `Shift-JIS`, `GBK`. */
export function titleOfEncoding(name: string): string {
  return name.toUpperCase().replace("WINDOWS", "Windows").replace("SHIFT_", "Shift-").replace("BIG", "Big");
}

/** `win1251`, `cp874` */
const WINDOWS_PAGE = /^(?:windows|win|cp)?(\d+)$/;

const ALIASES = new Map([
  ["shiftjis", "shift_jis"],
  ["cp932", "shift_jis"],
  ["cp936", "gbk"],
  ["cp949", "euc-kr"],
  ["cp950", "big5"],
  ["eucjp", "euc-jp"],
  ["euckr", "euc-kr"],
  ["koi8r", "koi8-r"],
  ["koi8u", "koi8-u"],
  ["macroman", "macintosh"],
  ["maccyrillic", "x-mac-cyrillic"],
  ["utf16", "utf-16le"],
  ["utf16le", "utf-16le"],
  ["utf16be", "utf-16be"],
]);

function standardName(label: string | undefined): string | undefined {
  try {
    return label ? new TextDecoder(label).encoding : undefined;
  } catch {
    return undefined;
  }
}
