/** The library. Everything exported here is a promise: it keeps working in every later release. */

export { RatioLensError, type ErrorKind } from "./math/errors";
export { Fraction } from "./math/fraction";
export { fraction, type FractionLike } from "./math/decimal";
export { Interval } from "./math/interval";
export { Pitch } from "./math/pitch";
export { monzo, oddLimit, primeLimit, type PrimeLimit } from "./math/primes";
export { limitDenominator } from "./math/bounded";
export { bestFromDecimal, firstWithin, simplest } from "./math/simplest";
export { nearestOddLimit, type OddLimitMatch } from "./math/odd-limit";
export { bestRatios, type BestRatiosOptions } from "./theory/best-ratios";
export { literal, recognize, type Recognition } from "./theory/recognize";
export { mapRatio, val } from "./theory/temperament/val";
export { consistencyLimit, temperingEdos } from "./theory/temperament/edos";
export { sExpression } from "./theory/temperament/s-expression";
export { heights, type Heights } from "./theory/temperament/heights";
export { harmonicEntropy as entropy } from "./theory/temperament/entropy";
export { parseInterval, parsePitch } from "./notation/expression/evaluate";
export { color, fjs, fjsNote, heji, hejiNote, johnston, note, type NoteSystem } from "./theory/naming/by-name";
export { colorSpoken } from "./theory/naming";
export { fjsComma } from "./theory/naming/fjs";
export { hejiGlyphs, type HejiGlyphs } from "./theory/naming/heji";
export { upsAndDowns, upsAndDownsNote, upsAndDownsSpoken } from "./theory/naming/ups-and-downs";
export { compareScales, type Comparison, type Likeness, type Pair, type Relation } from "./features/compare";
export { calculate, nearby, parseKeymap, parseScale } from "./library";
export type { Diagnostic, Json, NearbyOptions, NearbyResult, ParsedKeymap, ParsedScale, ScalePitch } from "./library";
