import type { Line } from "../../notation/text";

export interface Hint {
  offset: number;
  label: string;
}

/** One long label should not push every hint out of sight. */
const WIDEST_ALIGNED_LINE = 40;

/** Puts each label at the end of its line, in one column that clears all the lines of the block. */
export function alignedAfter(block: { line: Line }[], labelled: { line: Line; label: string | undefined }[]): Hint[] {
  const widths = block.map(({ line }) => line.text.trimEnd().length);
  const column = widths.reduce((widest, width) => (width > WIDEST_ALIGNED_LINE ? widest : Math.max(widest, width)), 0);
  return labelled.flatMap(({ line, label }) => {
    const width = line.text.trimEnd().length;
    return label ? [{ offset: line.start + width, label: " ".repeat(Math.max(0, column - width)) + label }] : [];
  });
}
