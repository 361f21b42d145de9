import { readScaleLines, type ScaleFile } from "../scl/scale";
import { linesOf, type Line } from "../text";
import { fromLines } from "../tuning-file";
import type { Block } from "./blocks";

/** The scale in a fence, at the document's offsets. `text` is the source with plain line ends. */
export function scaleInFence(fence: Block, source: string, text: string): ScaleFile {
  const [opening, ...rest] = [...linesOf(source, fence.start, fence.end)];
  const margin = source.slice(text.lastIndexOf("\n", fence.start) + 1, fence.start);
  const lines = withoutMargins(fence.leaf.fence?.isClosed ? rest.slice(0, -1) : rest, margin);
  return readScaleLines(fromLines(source, lines, opening!.next));
}

/** In a list or a quotation, a fence's lines start after the container's marks, as its opening line does. */
function withoutMargins(lines: Line[], openingMargin: string): Line[] {
  if (openingMargin === "") return lines;
  const marks = openingMargin.includes(">") ? [" ", "\t", ">"] : [" ", "\t"];
  return lines.map((line) => {
    let length = 0;
    while (length < openingMargin.length && marks.includes(line.text.charAt(length))) length++;
    return { ...line, start: line.start + length, text: line.text.slice(length) };
  });
}
