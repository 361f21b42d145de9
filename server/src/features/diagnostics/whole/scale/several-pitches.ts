import { quoted } from "../../../../math/decimal";
import type { PitchEntry } from "../../../../notation/scl/pitch-line";
import { LIMITS } from "../../../../notation/limits";
import type { Line } from "../../../../notation/text";
import { readAlone } from "../../scale/readings";
import { leadingValues, splitLine } from "../layout";
import type { Word } from "../reading";
import type { Draft } from "./draft";
import type { Observation, Rewrite } from "./rewrite";
import { isRising, spelled } from "./values";

interface CrowdedLine {
  line: Line;
  /** Each with its place in the file, and its text as `.scl` writes it. */
  values: Word[];
  pitches: PitchEntry[];
}

/** `9/8 5/4 3/2 2/1`. A second number is more often a label, so the count or the order must bear this out. */
export function severalPitches(draft: Draft): Observation | undefined {
  const { scale, rows, count } = draft;
  const crowded = crowdedLines(draft);
  if (crowded.length === 0) return undefined;
  const pitchesOn = new Map(crowded.map(({ line, pitches }) => [line, pitches]));
  const all = rows.flatMap((row) => pitchesOn.get(row.line) ?? [row]);
  const countAgrees = count?.value === all.length;
  if (crowded.some(({ pitches }) => looksLabelled(pitches, countAgrees))) return undefined;

  const longest = crowded.reduce((most, { values }) => Math.max(most, values.length), 0);
  const isEvident = countAgrees || (longest > 2 && rise(all));
  const isFewLines = crowded.length === 1 || rise(all);
  const isLikely = count?.value !== rows.length && isFewLines && (longest > 3 || rise(crowded[0]!.pitches));
  if (!isEvident && !isLikely) return undefined;

  const split = (): Rewrite => ({
    title: `Put each of the ${all.length} pitches on its own line`,
    edits: crowded.map(({ line, values }) => splitLine(scale, line, values)),
    count: all.length,
    isCertain: isEvident && all.every(({ form, text }) => form !== "whole" || text === "2"),
  });
  const { values } = crowded[0]!;
  const first = scale.source.slice(values[0]!.start, values[0]!.end);
  const rejection = countAgrees ? ", and rejects the file as too short" : "";
  return {
    code: "several-on-a-line",
    at: { start: values[0]!.start, end: values.at(-1)!.end },
    message: `This line has ${values.length} pitches, but a synth reads only the first, ${quoted(first)}${rejection}. Put each on its own line.`,
    rewrites: () => [split()],
    untouched: rows.filter(({ line }) => !pitchesOn.has(line)),
  };
}

function crowdedLines({ rows }: Draft): CrowdedLine[] {
  const isValue = (text: string): boolean => VALUE.test(text);
  const lines = rows.map(({ line }) => ({ line, typed: leadingValues(line, isValue, WORD) }));
  const words = lines.flatMap(({ typed }) => typed);
  const crowded = lines.filter(({ typed }) => typed.length > 1);
  if (crowded.length === 0 || words.length > LIMITS.pitches) return [];
  const texts = spelled(words.map(({ text }) => text));
  const textOf = new Map(words.map((word, index) => [word, texts[index]!]));
  return crowded.map(({ line, typed }) => {
    const values = typed.map((word) => ({ ...word, text: textOf.get(word)! }));
    return { line, values, pitches: values.map(({ text }) => readAlone(text)) };
  });
}

/** `5/4 386.3` gives one pitch twice, and `3/2 7` a pitch and its degree. */
function looksLabelled(pitches: PitchEntry[], countAgrees: boolean): boolean {
  const [first, second] = pitches as [PitchEntry, PitchEntry];
  if (!first.interval || !second.interval) return true;
  if (first.form === second.form) return false;
  const isDegree = pitches.length === 2 && [first, second].some(({ form, text }) => form === "whole" && text !== "2");
  // Unless the count speaks for two pitches, the label may be a tempered size: `5/4 400.0`.
  const tolerance = countAgrees ? 1 : 20;
  return isDegree || Math.abs(first.interval.cents - second.interval.cents) < tolerance;
}

function rise(pitches: PitchEntry[]): boolean {
  return isRising(pitches.map(({ interval }) => interval?.cents ?? NaN));
}

/** A lone comma between whole numbers is a decimal comma (`701,955`, `1,200.000`); any other parts two values. */
const WORD = /(?<![^\s;])[-+]?\d+,\d+(?:\.\d+)?(?=[,;]?(?:\s|$))|[^\s,;]+/g;
/** `3/2`, `701.955`, `7\12`, `702c` */
const VALUE = /^[-+]?(?:\d+(?:[/\\,]\d+|\.\d*)?|\.\d+)[c¢]?$/;
