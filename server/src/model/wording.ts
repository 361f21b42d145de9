import { shortened } from "../math/decimal";
import { grouped } from "../math/errors";
import type { Fraction } from "../math/fraction";
import type { Interval } from "../math/interval";
import { matchedRatio, nearestOddLimit } from "../math/odd-limit";
import { oddLimit, primeLimit, type Factorization } from "../math/primes";
import { formatTerms, type Terms } from "../math/terms";
import { writeExact } from "../notation/write";
import type { Settings } from "./settings";

/** Numbers as people read them. What goes into a file is written by `notation/write.ts`. */

type Precision = Pick<Settings, "decimals">;

export function showCents(cents: number, { decimals }: Precision): string {
  const digits = Math.abs(cents).toFixed(decimals);
  return `${cents < 0 && Number(digits) > 0 ? "−" : ""}${digits}¢`;
}

export function showDeviation(cents: number, precision: Precision): string {
  const text = showCents(cents, precision);
  return text.startsWith("−") ? text : `+${text}`;
}

/** A reference and how far a value lies from it, unless that is too little to show: "3/2 −5.865¢", "7\12". */
export function showOffset(reference: string, cents: number, precision: Precision): string {
  const isNil = Number(cents.toFixed(precision.decimals)) === 0;
  return isNil ? reference : `${reference} ${showDeviation(cents, precision)}`;
}

export function showHertz(hz: number): string {
  return `${hz >= 1 && hz < 1e9 ? hz.toFixed(2) : hz.toPrecision(4)} Hz`;
}

export function showRatio(ratio: Terms): string {
  return formatTerms(ratio).replace(LONG_TERM, (digits) => `${digits.slice(0, 8)}…${digits.slice(-8)}`);
}

/** A ratio where it is one, and otherwise cents. */
export function showSize(interval: Interval, precision: Precision): string {
  return interval.ratio ? showRatio(interval.ratio) : showCents(interval.cents, precision);
}

/** A step is written in the reference EDO where it belongs to it: 4\12 rather than 1\3. */
export function showExact(interval: Interval, { referenceEdo }: Settings): string | undefined {
  const octaves = interval.ratio ? undefined : interval.exactOctaves;
  const edo = BigInt(referenceEdo);
  return octaves && edo % octaves.q === 0n ? `${(octaves.p * edo) / octaves.q}\\${edo}` : writeExact(interval);
}

export function showOddLimit(ratio: Fraction): string {
  return shortened(String(oddLimit(ratio)), 30);
}

export function showPrimeLimit(ratio: Fraction): string {
  const { prime, atLeast } = primeLimit(ratio);
  return `${atLeast ? "at least " : ""}${prime}`;
}

export function showLimits(ratio: Fraction): string {
  return `odd limit ${showOddLimit(ratio)} · prime limit ${showPrimeLimit(ratio)}`;
}

/** `3^4 / (2^4·5)`, which the calculator reads back. */
export function showFactors({ powers, rest }: Factorization): string {
  const side = (sign: number, unfactored: bigint): string[] => [
    ...powers
      .filter(({ exponent }) => exponent * sign > 0)
      .map(({ prime, exponent }) => (exponent * sign === 1 ? `${prime}` : `${prime}^${exponent * sign}`)),
    ...(unfactored > 1n ? [`${unfactored} (unfactored)`] : []),
  ];
  const above = side(1, rest.p).join("·") || "1";
  const below = side(-1, rest.q);
  if (below.length === 0) return above;
  return below.length === 1 ? `${above} / ${below[0]}` : `${above} / (${below.join("·")})`;
}

export interface NearestFraction {
  ratio: Fraction;
  deviation: number;
}

export function nearestFraction(interval: Interval, settings: Settings): NearestFraction {
  const match = nearestOddLimit(interval, settings.oddLimit);
  return { ratio: matchedRatio(match), deviation: match.deviationCents };
}

export function showNearest(interval: Interval, settings: Settings): string {
  const { ratio, deviation } = nearestFraction(interval, settings);
  return `${showRatio(ratio)} ${showDeviation(deviation, settings)}`;
}

export function counted(count: number, one: string, many: string = `${one}s`): string {
  return `${grouped(count)} ${count === 1 ? one : many}`;
}

export function pitchCount(count: number): string {
  return counted(count, "pitch", "pitches");
}

/** "a", "a and b", "a, b and c". */
export function listed(words: string[]): string {
  return words.length < 2 ? words.join("") : `${words.slice(0, -1).join(", ")} and ${words.at(-1)}`;
}

export function dotted(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(" · ");
}

/** Escapes all that Markdown could act on, and no more, so that `7\12` stays legible in editors that show the source. */
export function escapeMarkdown(text: string): string {
  return onOneLine(text).replace(MARKUP, "\\$&");
}

export function onOneLine(text: string): string {
  return text.replace(CONTROL_CHARACTER, " ");
}

export function markdownTable([headings = [], ...rows]: string[][]): string {
  const line = (cells: string[]): string => `| ${cells.join(" | ")} |\n`;
  const escaped = (cells: string[]): string => line(cells.map(escapeMarkdown));
  return escaped(headings) + line(headings.map(() => "---")) + rows.map(escaped).join("");
}

/** Over thirty digits, as in 3^70 written out. */
const LONG_TERM = /\d{31,}/g;
/** The `*` of `a*b`, the backslash of `\[` but not of `7\12`, and what makes a link of `https://` or `www.` */
const MARKUP = /[`*_[\]<>|~&$#@]|\\(?![\p{L}\d])|:(?=\/\/)|(?<=www)\./giu;
/** `\n`, `\t` */
const CONTROL_CHARACTER = /[\p{Cc}\u2028\u2029]/gu;
