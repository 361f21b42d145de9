import { titleOfEncoding } from "../../../notation/code-pages/names";
import { WESTERN } from "../../../notation/code-pages/western";
import { isEightBit, isPlain } from "../../../notation/encoding";
import type { TuningFile } from "../../../notation/tuning-file";
import { finding, type Finding, type RuleContext } from "../rule";
import type { Fix } from "../../../model/fix";

export function* encoding({ source, start, lines }: TuningFile, { saved }: RuleContext): Generator<Finding> {
  // VS Code hides a byte order mark, and other editors may pass it on as text.
  const markIsInText = start === 1 && source.startsWith("\uFEFF");
  if (!markIsInText && (!saved || isPlain(saved))) return;
  const isWide = saved?.name.startsWith("utf-16");
  const problem = isWide ? "is saved as UTF-16" : "starts with a byte order mark (BOM)";
  const title = isWide ? "Save as UTF-8" : "Save without the byte order mark";
  const fix: Fix = markIsInText
    ? { title, edits: [{ start: 0, end: 1, text: "" }], confidence: "safe" }
    : { title, edits: [], fileAction: "saveAsPlainText", confidence: "safe" };
  // Ending at the first column keeps this apart from a mistake in the first line itself.
  const span = { start, end: Math.min(start + 1, lines[0]?.end ?? start) };
  yield finding(span, `This file ${problem}, which synths reject. Save it as UTF-8 without a BOM.`, () => [fix]);
}

export function* undecodableText({ source, start, end }: TuningFile, { saved }: RuleContext): Generator<Finding> {
  const found = source.slice(start, end).indexOf("\uFFFD");
  if (found < 0) return;
  const span = { start: start + found, end: start + found + 1 };
  if (saved && !isEightBit(saved)) {
    yield finding(span, '"\uFFFD" stands for a character that was lost in an earlier save. Type it again.');
    return;
  }
  // Reopening would garble all the letters that are right.
  if (saved?.name === "utf-8") {
    yield finding(
      span,
      '"\uFFFD" stands for a byte that is not UTF-8, and saving would lose it. Type the character again.',
    );
    return;
  }
  const likely = saved?.name ?? WESTERN;
  const title = titleOfEncoding(likely);
  const message =
    'This 8-bit file is open as UTF-8, so some letters show as "\uFFFD", and saving would damage it. ' +
    `Reopen it first: its encoding is probably ${title}.`;
  yield finding(span, message, () => [
    { title: `Reopen as ${title}`, edits: [], fileAction: "reopenAsEightBit", encoding: likely },
  ]);
}
