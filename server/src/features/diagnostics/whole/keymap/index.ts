import { quoted } from "../../../../math/decimal";
import { toKeymap, type KeymapFile, type MapValue } from "../../../../notation/keymap";
import { trimmed, type Line } from "../../../../notation/text";
import type { Fix } from "../../../../model/fix";
import { foreignMark, makeComment, splitLine } from "../layout";
import type { Reading } from "../reading";
import { draftOf, type Row } from "./draft";

type Observation = Pick<Reading, "code" | "start" | "end" | "message"> & { title: string };

/** A line too many or too few moves every later value, so nothing else that is said of the map would hold. */
export function readWholeKeymap(file: KeymapFile): Reading | undefined {
  if (isOrdinary(file)) return undefined;
  const { remarks, crowded } = draftOf(file);
  if (remarks.length + crowded.length === 0) return undefined;
  const { title, ...observed } = remarks.length > 0 ? strayText(file, remarks) : severalValues(crowded[0]!);
  const fix = (): Fix => ({
    title: remarks.length > 0 && crowded.length > 0 ? `${title}, and put each value on its own line` : title,
    edits: [...remarks.map(makeComment), ...crowded.map(({ line, values }) => splitLine(file, line, values))],
    confidence: "certain",
  });
  return { ...observed, fixes: () => [fix()], explains: () => true };
}

function isOrdinary(file: KeymapFile): boolean {
  const map = toKeymap(file);
  const isEntry = ({ value }: MapValue): boolean => value !== undefined;
  return map?.size === file.entries.length && map.firstNote <= map.lastNote && file.entries.every(isEntry);
}

function strayText({ header }: KeymapFile, remarks: Line[]): Observation {
  const first = remarks[0]!;
  const mark = foreignMark(first);
  const isTitle = first === header.size?.line;
  const cause = mark
    ? `Only "!" starts a comment, not ${quoted(mark)}`
    : `A keyboard map has no ${isTitle ? "title" : "headings"}`;
  const takenFor = isTitle ? "the map size" : "a value";
  return {
    code: "comment-mark",
    ...trimmed(first),
    message: `${cause}, so a synth takes this line for ${takenFor}, and rejects or misreads the map. Start it with "!".`,
    title: remarks.length === 1 ? "Make it a comment" : `Make all ${remarks.length} lines comments`,
  };
}

function severalValues({ values }: Row): Observation {
  return {
    code: "several-on-a-line",
    start: values[0]!.start,
    end: values.at(-1)!.end,
    message: `This line has ${values.length} values, but a synth reads only the first, ${quoted(values[0]!.text)}, so it leaves keys unmapped or rejects the map. Put each on its own line.`,
    title: "Put each value on its own line",
  };
}
