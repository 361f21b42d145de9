import { calculate as calculateInSteps, toJson, type Json } from "./features/calculator";
import { diagnose } from "./features/diagnostics";
import { readDocument, type Document, type Language } from "./model/document";
import { readSavedFile } from "./model/saved-file";
import { DEFAULT_SETTINGS } from "./model/settings";
import { Fraction } from "./math/fraction";
import type { Interval } from "./math/interval";
import { nearby as nearbyInSteps, type NearbyOptions } from "./math/search/nearby";
import { finish } from "./math/work";
import { frequencyOfKey, toKeymap, type KeymapFile } from "./notation/keymap";
import { isValid, labelText } from "./notation/scl/pitch-line";
import { descriptionOf, type ScaleFile } from "./notation/scl/scale";
import { LineIndex } from "./notation/line-index";

/** The library's own plain forms of what is pausable or position-laden inside, so that the inside can change. */

export type { Json, NearbyOptions };

export interface Diagnostic {
  /** Counted from 1, like `column`. */
  line: number;
  column: number;
  severity: "error" | "warning" | "information" | "hint";
  code: string;
  message: string;
}

export interface ScalePitch {
  /** The value as it is written. */
  text: string;
  label: string;
  interval: Interval;
}

export interface ParsedScale {
  description: string;
  /** Those that can be read, without 1/1. Look at `diagnostics` before trusting their number. */
  pitches: ScalePitch[];
  diagnostics: Diagnostic[];
}

export interface ParsedKeymap {
  /** A MIDI note's frequency in hertz; null where it is unmapped, or the map cannot be read. */
  frequency(scale: ParsedScale, note: number): number | null;
  diagnostics: Diagnostic[];
}

export interface NearbyResult {
  ratios: Fraction[];
  /** True where the search gave up before it had as many as were asked for. */
  cutOff: boolean;
}

/** Reads `.scl` text, or its bytes in any encoding. It never throws. */
export function parseScale(source: string | Uint8Array): ParsedScale {
  const document = read("scale", source);
  const file = document.file as ScaleFile;
  const pitches = file.entries
    .filter(isValid)
    .map((entry) => ({ text: entry.text, label: labelText(entry), interval: entry.interval }));
  return { description: descriptionOf(file), pitches, diagnostics: diagnosticsOf(document) };
}

/** Reads `.kbm` text, or its bytes in any encoding. It never throws. */
export function parseKeymap(source: string | Uint8Array): ParsedKeymap {
  const document = read("keymap", source);
  const map = toKeymap(document.file as KeymapFile);
  return {
    frequency: ({ pitches }, note) =>
      map
        ? frequencyOfKey(
            map,
            pitches.map(({ interval }) => interval),
            note,
          )
        : null,
    diagnostics: diagnosticsOf(document),
  };
}

/** The simplest of all ratios within `tolerance` cents of the target that meet the limits. */
export function nearby(target: Interval, options?: NearbyOptions): NearbyResult {
  const { ratios, stoppedBy } = finish(nearbyInSteps(target, options));
  return { ratios: ratios.map((terms) => Fraction.reduce(terms)), cutOff: stoppedBy === "cap" };
}

/** Any expression of the calculator, with the value that `ratio-lens calc --format json` prints. */
export function calculate(expression: string): Json {
  return toJson(finish(calculateInSteps(expression)).value);
}

function read(language: Language, source: string | Uint8Array): Document {
  return typeof source === "string" ? readDocument(language, source) : readSavedFile(language, source, "");
}

function diagnosticsOf(document: Document): Diagnostic[] {
  const lines = new LineIndex(document.file.source);
  return diagnose(document, DEFAULT_SETTINGS).map(({ start, severity, code, message }) => ({
    ...lines.placeOf(start),
    severity,
    code,
    message,
  }));
}
