import { quoted, shortened } from "../../../math/decimal";
import { oddPart } from "../../../math/integers";
import { isValid, type PitchEntry, type ValidPitch } from "../../../notation/scl/pitch-line";
import type { ScaleFile } from "../../../notation/scl/scale";
import { replace, type Edit } from "../../../notation/text";
import { finding, type Finding } from "../rule";
import type { Fix } from "../../../model/fix";
import { readingFixes } from "./readings";

/** A whole number surely meant as cents: an exporter drops the period from 700.0, and the synth plays 700/1. */
export function* integerCents({ entries }: ScaleFile): Generator<Finding> {
  const suspects = entries.filter((entry, index): entry is ValidPitch => isSuspect(entry, entries, index));
  let all: Fix[] | undefined;
  const fixesForAll = (): Fix[] => (all ??= allAsCents(entries, new Set(suspects)));
  for (const entry of suspects) {
    const digits = shortened(entry.text);
    const octaves = entry.interval.octaves.toFixed(1);
    const message = `${quoted(entry.text)} has no period, so a synth reads it as the ratio ${digits}/1, ${octaves} octaves up. For cents write ${digits}.0; for the ratio, ${digits}/1.`;
    yield finding(entry, message, () => [...bothReadings(entry), ...fixesForAll()]);
  }
}

function bothReadings(entry: ValidPitch): Fix[] {
  const fixes = readingFixes(entry, { cents: `${entry.text}.0`, ratios: `${entry.text}/1` });
  return fixes.map((fix) => (fix.reading === "cents" && saysCents(entry) ? { ...fix, confidence: "certain" } : fix));
}

/** A number too small to suspect goes along where it rises as cents: the 25 of 25, 50, 75, but not a closing 2. */
function allAsCents(entries: PitchEntry[], suspects: Set<PitchEntry>): Fix[] {
  const edits: Edit[] = [];
  let below = 1;
  for (const entry of entries.filter(isValid)) {
    const { factor, cents } = entry.interval;
    const isCents = suspects.has(entry) || (entry.form === "whole" && factor > below && factor <= LARGEST_CENTS);
    if (isCents) edits.push(replace(entry, `${entry.text}.0`));
    below = isCents ? factor : cents;
  }
  return edits.length > 1 ? [{ title: `Make all ${edits.length} whole numbers cents`, edits, isForAll: true }] : [];
}

/** The largest bare number in 19,046 real files. */
const LARGEST_USUAL = 27;
/** Ten octaves: anything larger is no more plausible as cents. */
const LARGEST_CENTS = 12_000;

function isSuspect(entry: PitchEntry, entries: PitchEntry[], index: number): boolean {
  if (entry.form !== "whole") return false;
  const value = entry.interval.factor;
  if (saysCents(entry) || risesAmongCents(value, entries[index - 1], entries[index + 1])) return true;
  return value > LARGEST_USUAL && value <= LARGEST_CENTS && !isHarmonic(value, entries, index);
}

/** The 25 of `25`, `50.0`, `75.0`. Up to 4 it may be an octave or a twelfth that is out of order. */
function risesAmongCents(value: number, before?: PitchEntry, after?: PitchEntry): boolean {
  const below = before ? before.interval?.cents : 0;
  return value > 4 && after?.form === "cents" && value > (below ?? Infinity) && value < after.interval.cents;
}

/** ` cents` or `¢` */
const CENTS_LABEL = /^\s*(?:cents?\b|¢)/i;

function saysCents({ label }: PitchEntry): boolean {
  return CENTS_LABEL.test(label);
}

/** Harmonics climb from small numbers, where cents start high and end at a round period. */
function isHarmonic(value: number, entries: PitchEntry[], index: number): boolean {
  const isLast = index === entries.length - 1;
  if (isLast && oddPart(BigInt(value)) === 1n) return true;
  const before = entries[index - 1];
  const [below, above] = [factorOf(before), factorOf(entries[index + 1])];
  if (Math.abs(below - value) <= 2 || Math.abs(above - value) <= 2) return true;
  const startsAsHarmonics = entries[0]!.form !== "cents" && factorOf(entries[0]) <= 16;
  const followsHarmonic = before?.form !== "cents" && below >= 3 && value <= 8 * below;
  const looksLikeCents = entries.at(-1)!.text === "1200" || value % 50 === 0;
  return startsAsHarmonics && followsHarmonic && !looksLikeCents;
}

/** NaN where there is no pitch, so that every comparison fails. */
function factorOf(entry: PitchEntry | undefined): number {
  return entry?.interval?.factor ?? NaN;
}
