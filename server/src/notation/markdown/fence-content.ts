import { isValid } from "../scl/pitch-line";
import { readScale, wholeScale, type ScaleFile } from "../scl/scale";

/** `foreign` is another language that shares our tag, such as Siemens PLC source. It is not read at all. */
export type FenceContent = "scl" | "code" | "foreign";

/** What a fence holds. Its tag says how much evidence a scale needs: with ours, it may have mistakes. */
export function contentOfFence(info: string, body: string): FenceContent {
  if (!SCALE_TAG.test(info)) return COUNT_AND_PITCH.test(body) && isWholeScale(body) ? "scl" : "code";
  const lines = body.replace(MARGIN, "").split("\n").filter(Boolean);
  if (!isMostlyValues(lines)) return "foreign";
  return lines.some((line) => OMISSION.test(line)) ? "code" : "scl";
}

/** A search that spares most documents from being parsed. */
export function mayHaveScales(text: string): boolean {
  return TAGGED_FENCE.test(text) || ((text.includes("```") || text.includes("~~~")) && COUNT_AND_PITCH.test(text));
}

/** `scl`, `ascl title="x"`, and Pandoc's `{.scl}` or `{#id .scl}`. */
const TAG = String.raw`(?:\{[ \t]*|\{[^}\r\n]{0,80}?(?<=[{ \t])\.)?a?scl(?![\w-])`;
/** `scl`, as what follows a fence's opening marks. */
const SCALE_TAG = new RegExp(`^${TAG}`, "i");
/** `~~~scl` */
const TAGGED_FENCE = new RegExp(`(?:\`\`\`|~~~)[ \\t]*${TAG}`, "i");
/** A line such as ` 12`, and under it a comment or a value. */
const COUNT_AND_PITCH = /[\r\n][ \t>]*\d{1,5}(?:[ \t][^\r\n]{0,80})?(?:\r\n?|\n)[\s>]{0,80}(?:!|-?\.?\d)/;
/** The `> ` of a quoted line, or an indent. */
const MARGIN = /^[ \t>]+/gm;
/** `3/2`, `-.5` or `[-1 1>`, but not the statement `1: x := 0;`. */
const VALUE_LINE = /^(?:[[|(] ?)?[-+−]?\.?\d(?![^!]*(?::=|;\s*$|:\s*$))/;
/** `...` stands for lines that the author left out, so the count cannot agree. */
const OMISSION = /^[[(]?(?:\.{3}|…|⋮|etc\b)/;

function isMostlyValues(lines: string[]): boolean {
  const content = lines.filter((line) => !line.startsWith("!"));
  const values = content.filter((line) => VALUE_LINE.test(line)).length;
  // One line of text is the description. An opening comment is Scala's own mark, and excuses more.
  const otherLines = content.length - values - 1;
  return values > 0 && (values >= otherLines || lines[0]!.startsWith("!"));
}

function isWholeScale(body: string): boolean {
  const scale = readScale(body.replace(MARGIN, ""));
  const endsThere = scale.surplus.length === 0 && !scale.trailingText;
  return endsThere && wholeScale(scale) !== undefined && scale.entries.length > 0 && isMusical(scale);
}

/** A program's input is often a title, a count and as many numbers. */
function isMusical({ lines, entries }: ScaleFile): boolean {
  if (lines.some(({ text }) => text.startsWith("!"))) return true;
  const pitches = entries.filter(isValid);
  const period = pitches.at(-1)!.interval.cents;
  const endsOnPeriod = period >= 100 && period <= 4800 && pitches.every(({ interval }) => interval.cents <= period);
  return endsOnPeriod && pitches.some(({ form, interval }) => form !== "whole" && interval.cents >= 20);
}
