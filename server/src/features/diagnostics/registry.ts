import type { KeymapFile } from "../../notation/keymap";
import { isWhole, type ScaleFile } from "../../notation/scl/scale";
import type { TuningFile } from "../../notation/tuning-file";
import type { Code } from "../../model/codes";
import { encoding, undecodableText } from "./file/encoding";
import { blankLine, indentedComment } from "./file/stray-lines";
import { extraEntries, mapMismatch, zeroOctave } from "./keymap/size";
import { noteOutOfRange, reversedRange, unmappedReference } from "./keymap/notes";
import { commaInFrequency, frequencyNotPositive, invalidValue, missingValue } from "./keymap/values";
import { keymapPortability } from "./portability/keymap";
import { scalePortability } from "./portability/scale";
import type { Rule } from "./rule";
import { invalidDirective, invalidReferencePitch } from "./scale/ableton";
import { countTooHigh, countTooLow } from "./scale/count";
import { decimalComma } from "./scale/decimal-comma";
import { decimalRatio } from "./scale/decimal-ratio";
import { duplicate } from "./scale/duplicate";
import { exactRatio } from "./scale/exact-ratio";
import { foreignNotation } from "./scale/foreign-notation";
import { invalidCount, missingCount, missingDescription } from "./scale/header";
import { ignoredSum } from "./scale/ignored-sum";
import { integerCents } from "./scale/integer-cents";
import { invalidPitch, tooLarge } from "./scale/invalid-pitch";
import { listedUnison } from "./scale/listed-unison";
import { malformedRatio } from "./scale/malformed-ratio";
import { notPositive, zeroDenominator } from "./scale/not-positive";
import { periodNotRising } from "./scale/period";
import { spacedSlash } from "./scale/spaced-slash";
import { unreduced } from "./scale/unreduced";
import { unsorted } from "./scale/unsorted";
import { readWholeKeymap } from "./whole/keymap";
import type { Reading } from "./whole/reading";
import { readWholeScale } from "./whole/scale";

export interface Rules<File> {
  /** Asked first: what did the writer do? */
  whole(file: File): Reading | undefined;
  byLine(file: File): LineRules<File>;
}

/** Rules run in this order, and where two find fault with one value, the first is heard. */
export type LineRules<File> = [Code, Rule<File>][];

const FILE_RULES: LineRules<TuningFile> = [
  ["encoding", encoding],
  ["undecodable-text", undecodableText],
  ["blank-line", blankLine],
  ["indented-comment", indentedComment],
];

/** None of these finds anything in a scale whose header and pitches can all be read, and that ends there. */
const BROKEN_SCALE_RULES: LineRules<ScaleFile> = [
  ["missing-description", missingDescription],
  ["missing-count", missingCount],
  ["invalid-count", invalidCount],
  ["count-too-high", countTooHigh],
  ["count-too-low", countTooLow],
  ["invalid-pitch", invalidPitch],
  ["too-large", tooLarge],
  ["not-positive", notPositive],
  ["zero-denominator", zeroDenominator],
  ["malformed-ratio", malformedRatio],
  ["foreign-notation", foreignNotation],
  ["decimal-comma", decimalComma],
];

/** Here and below, `not-portable` is wrapped in a function, so that the synths are loaded only if there are targets. */
const SOUND_SCALE_RULES: LineRules<ScaleFile> = [
  ["ignored-sum", ignoredSum],
  ["integer-cents", integerCents],
  ["decimal-ratio", decimalRatio],
  ["spaced-slash", spacedSlash],
  ["invalid-reference-pitch", invalidReferencePitch],
  ["invalid-directive", invalidDirective],
  ...FILE_RULES,
  ["not-portable", (scale, context) => (context.settings.targets.length > 0 ? scalePortability(scale, context) : [])],
  ["period-not-rising", periodNotRising],
  ["listed-unison", listedUnison],
  ["duplicate", duplicate],
  ["unreduced", unreduced],
  ["unsorted", unsorted],
  ["exact-ratio", exactRatio],
];

const KEYMAP_LINE_RULES: LineRules<KeymapFile> = [
  ["missing-value", missingValue],
  ["decimal-comma", commaInFrequency],
  ["invalid-value", invalidValue],
  ["not-positive", frequencyNotPositive],
  ["note-out-of-range", noteOutOfRange],
  ["reversed-range", reversedRange],
  ["unmapped-reference", unmappedReference],
  ["extra-entries", extraEntries],
  ["map-mismatch", mapMismatch],
  ...FILE_RULES,
  ["not-portable", (map, context) => (context.settings.targets.length > 0 ? keymapPortability(map, context) : [])],
  ["zero-octave", zeroOctave],
];

const ALL_SCALE_RULES = [...BROKEN_SCALE_RULES, ...SOUND_SCALE_RULES];

export const SCALE_RULES: Rules<ScaleFile> = {
  whole: readWholeScale,
  byLine: (scale) =>
    isWhole(scale) && scale.surplus.length === 0 && !scale.trailingText ? SOUND_SCALE_RULES : ALL_SCALE_RULES,
};
export const KEYMAP_RULES: Rules<KeymapFile> = { whole: readWholeKeymap, byLine: () => KEYMAP_LINE_RULES };
