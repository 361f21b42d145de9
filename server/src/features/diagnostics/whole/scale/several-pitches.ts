import { quoted } from "../../../../math/decimal";
import type { PitchEntry } from "../../../../notation/scl/pitch-line";
import { leadingValues, splitLine } from "../layout";
import type { Draft } from "./draft";
import type { Observation, Rewrite } from "./rewrite";
import { isRising, readAlone, spelled } from "./values";

/** `9/8 5/4 3/2 2/1`. A second number is more often a label, so the count or the order must bear this out. */
export function severalPitches({ scale, rows, count }: Draft): Observation | undefined {
  const lines = rows.map((row) => ({ row, values: leadingValues(row.line, (text) => VALUE.test(text), WORD) }));
  const crowded = lines.filter(({ values }) => values.length > 1);
  if (crowded.length === 0) return undefined;
  const texts = spelled(
    lines.flatMap(({ row, values }) => (values.length > 1 ? values : [row]).map(({ text }) => text)),
  );
  const pitches = texts.map(readAlone);
  if (crowded.some(({ values }) => looksLabelled(spelled(values.map(({ text }) => text)).map(readAlone))))
    return undefined;

  const rises = isRising(pitches.map(({ interval }) => interval?.cents ?? NaN));
  const hasLongLine = crowded.some(({ values }) => values.length > 2);
  const countAgrees = count?.value === pitches.length;
  if (!countAgrees && !(rises && (hasLongLine || count?.value !== rows.length))) return undefined;

  const split = (): Rewrite => {
    let next = 0;
    const edits = lines.flatMap(({ row, values }) => {
      if (values.length > 1)
        return splitLine(
          scale,
          row.line,
          values.map((value) => ({ ...value, text: texts[next++]! })),
        );
      next++;
      return [];
    });
    const isCertain =
      (countAgrees || hasLongLine) && pitches.every(({ form, text }) => form !== "whole" || text === "2");
    return {
      title: `Put each of the ${pitches.length} pitches on its own line`,
      edits,
      count: pitches.length,
      isCertain,
    };
  };
  const { values } = crowded[0]!;
  return {
    code: "several-on-a-line",
    at: { start: values[0]!.start, end: values.at(-1)!.end },
    message: `This line has ${values.length} pitches, but a synth reads only the first, ${quoted(values[0]!.text)}${countAgrees ? ", and rejects the file as too short" : ""}. Put each on its own line.`,
    rewrites: () => [split()],
    untouched: lines.filter(({ values }) => values.length < 2).map(({ row }) => row),
  };
}

/** `5/4 386.3` gives one pitch twice, and `3/2 7` a pitch and its degree. */
function looksLabelled(pitches: PitchEntry[]): boolean {
  const [first, second] = pitches as [PitchEntry, PitchEntry];
  if (!first.interval || !second.interval) return true;
  if (first.form === second.form) return false;
  const isDegree = pitches.length === 2 && [first, second].some(({ form, text }) => form === "whole" && text !== "2");
  return isDegree || Math.abs(first.interval.cents - second.interval.cents) < SAME_NOTE_CENTS;
}

const SAME_NOTE_CENTS = 20;
/** A lone comma between whole numbers is a decimal comma (`701,955`, `1,200.000`); any other parts two values. */
const WORD = /(?<![^\s;])[-+]?\d+,\d+(?:\.\d+)?(?=[,;]?(?:\s|$))|[^\s,;]+/g;
const VALUE = /^[-+]?(?:\d+(?:[/\\,]\d+|\.\d*)?|\.\d+)[c¢]?$/;
