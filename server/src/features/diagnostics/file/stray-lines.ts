import { trimmed } from "../../../notation/text";
import type { TuningFile } from "../../../notation/tuning-file";
import { removeLine } from "../../../model/scale-edits";
import { finding, type Finding } from "../rule";

export function* blankLine({ strayBlanks }: TuningFile): Generator<Finding> {
  for (const line of strayBlanks) {
    yield finding(line, "Some synths take this blank line for a value, and fail. Remove it.", () => [
      { title: "Remove the blank line", edits: [removeLine(line)], confidence: "safe" },
    ]);
  }
}

export function* indentedComment({ indentedComments }: TuningFile): Generator<Finding> {
  for (const line of indentedComments) {
    const comment = trimmed(line);
    const edits = [{ start: line.start, end: comment.start, text: "" }];
    const message =
      'A comment must have its "!" in the first column, or some synths take it for a value. Remove the indent.';
    yield finding(comment, message, () => [{ title: "Remove the indent", edits, confidence: "safe" }]);
  }
}
