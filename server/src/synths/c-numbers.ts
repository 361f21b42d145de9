// Numbers as a C library reads them: after any ASCII blanks, for as long as the text fits, and whatever follows.

export interface Scanned {
  value: number;
  /** Where the reading stopped in the text. */
  end: number;
}

/** `strtol`: a sign and digits, held within 64 bits. Beyond 2⁵³ the value is rounded. */
export function scanLong(text: string, from: number = 0): Scanned | undefined {
  const start = skipBlanks(text, from);
  const digits = text[start] === "-" || text[start] === "+" ? start + 1 : start;
  let end = digits;
  while (isDigit(text.charCodeAt(end))) end++;
  if (end === digits) return undefined;
  const value = Number(text.slice(start, end)) || 0;
  return { value: Math.max(-LONG_LIMIT, Math.min(value, LONG_LIMIT)), end };
}

/** `%d`: a long, of which only the low 32 bits are kept. */
export function scanInt(text: string, from: number = 0): Scanned | undefined {
  const long = scanLong(text, from);
  if (!long || long.value === (long.value | 0)) return long;
  if (Math.abs(long.value) === LONG_LIMIT) return { value: long.value > 0 ? -1 : 0, end: long.end };
  return { value: Number(BigInt.asIntN(32, BigInt(text.slice(from, long.end)))), end: long.end };
}

/** `strtod` and `%f`, for decimal numbers. */
export function scanFloat(text: string, from: number = 0): Scanned | undefined {
  const start = skipBlanks(text, from);
  DECIMAL.lastIndex = start;
  if (!DECIMAL.test(text)) return undefined;
  const end = DECIMAL.lastIndex;
  return { value: Number(text.slice(start, end)), end };
}

export function atoi(text: string): number {
  return scanInt(text)?.value ?? 0;
}

export function atof(text: string): number {
  return scanFloat(text)?.value ?? 0;
}

/** The first place from `from` on that `isspace` does not pass. A no-break space is not a blank. */
export function skipBlanks(text: string, from: number = 0): number {
  while (isBlank(text.charCodeAt(from))) from++;
  return from;
}

const LONG_LIMIT = 2 ** 63;

/** `701.955`, `-.5`, `+1.2e2` */
const DECIMAL = /[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?/iy;

function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

function isBlank(code: number): boolean {
  return code === 32 || (code >= 9 && code <= 13);
}
