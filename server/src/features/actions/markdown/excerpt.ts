import { MarkdownFile } from "../../../notation/markdown/document";
import type { Mention } from "../../../notation/markdown/mentions";
import type { Span } from "../../../notation/text";
import { mentionSite } from "../../../model/site";

/** As much of a document as decides how one value reads. */
export interface Excerpt {
  file: MarkdownFile;
  /** The value, at the excerpt's offsets. */
  mention: Mention;
  /** Add this to get the document's. */
  shift: number;
}

/** The value's surroundings where it reads the same in them alone, and otherwise the whole document. */
export function excerptAround(file: MarkdownFile, span: Span): Excerpt | undefined {
  const mention = mentionAt(file, span);
  if (!mention || mention.start > span.start || mention.end < span.end) return undefined;
  const [block] = file.blocks(mention);
  const near = linesAround(file.source, mention);
  // A long table or fence keeps its opening lines, which say what it holds.
  const opening = linesAround(file.source, { start: block!.start, end: block!.start });
  const isFarIn = opening.end < near.start;
  const start = isFarIn ? near.start : opening.start;
  const head = isFarIn ? file.source.slice(opening.start, opening.end) : "";

  const shift = start - head.length;
  const part = new MarkdownFile(head + file.source.slice(start, near.end));
  const same = mentionAt(part, { start: mention.start - shift, end: mention.end - shift });
  const readsTheSame = same?.start === mention.start - shift && readingOf(same) === readingOf(mention);
  return readsTheSame ? { file: part, mention: same, shift } : { file, mention, shift: 0 };
}

/** The first value that overlaps the span. */
export function mentionAt(file: MarkdownFile, span: Span): Mention | undefined {
  for (const block of file.blocks(span)) {
    for (const mention of file.mentions(block, span))
      if (mention.start < span.end && span.start < mention.end) return mention;
  }
  return undefined;
}

const REACH = 600;

/** Whole lines where they are of a usual length. */
function linesAround(source: string, span: Span): Span {
  const from = Math.max(0, span.start - REACH);
  const to = Math.min(source.length, span.end + REACH);
  const before = source.slice(Math.max(0, from - REACH), from);
  const after = source.slice(to, to + REACH);
  return {
    start: from - before.length + before.lastIndexOf("\n") + 1,
    end: to + (after.indexOf("\n") + 1 || after.length),
  };
}

function readingOf(mention: Mention): string {
  return [mention.text, mention.place, mention.column, mentionSite(mention)?.notation].join("\n");
}
