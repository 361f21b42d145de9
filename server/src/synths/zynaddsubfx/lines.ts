import type { Line } from "../../notation/text";
import { isBlank } from "../../notation/tuning-file";
import { REASONS } from "../reasons";
import { withoutIndent, withoutLine } from "../respellings";
import type { Reading } from "../zyn-family/reading";

/** The next line that does not start with `!`. Only the description may be blank or an indented comment. */
export function nextValue(reading: Reading, isDescription: boolean = false): Line | undefined {
  for (let line = reading.nextLine(); line; line = reading.nextLine()) {
    const { lines, saved } = reading.file;
    const isComment = line.text[0] === "!";
    if (saved?.hasBom && line.start === lines[0]!.start && (isComment || !isDescription)) {
      reading.slip(line, REASONS.byteOrderMark);
      return { ...line, text: `\ufeff${line.text}` };
    }
    const overflow = overflowOf(reading, line);
    if (overflow !== undefined && (isComment || isDescription)) {
      reading.slip(line, `it takes what follows the first ${LINE_BYTES} bytes of a line for another line`);
      if (isComment) return { ...line, text: overflow };
      // The rest of a description stands where the count should.
      return undefined;
    }
    if (isComment) continue;
    if (!isDescription) noteNonValue(reading, line);
    return line;
  }
  return undefined;
}

const LINE_BYTES = 499;

/** A blank line, or `  ! a comment` */
const NO_VALUE = /^\s*(?:!|$)/;

/** What does not fit the synth's buffer, which has to hold the line end too. */
function overflowOf({ file }: Reading, line: Line): string | undefined {
  if (line.text.length < LINE_BYTES / 4 || line.text.includes("\r")) return undefined;
  const isUtf8 = (file.saved?.name ?? "utf-8") === "utf-8";
  const extraBytes = isUtf8 ? new TextEncoder().encode(line.text).length - line.text.length : 0;
  const bytes = line.text.length + extraBytes + line.next - line.end;
  return bytes > LINE_BYTES ? line.text.slice(Math.max(1, LINE_BYTES - extraBytes)) : undefined;
}

function noteNonValue(reading: Reading, line: Line): void {
  if (!NO_VALUE.test(line.text)) return;
  if (isBlank(line)) reading.slip(line, REASONS.blankLine, withoutLine(line));
  else reading.slip(line, REASONS.indentedComment, withoutIndent(line));
}
