import { LineIndex } from "../../../notation/line-index";
import { caret, type Span } from "../../../notation/text";
import type { TuningFile } from "../../../notation/tuning-file";
import { MODELS } from "../../../synths";
import { failuresOf } from "../../../synths/failures";
import type { Pair } from "../../../synths/pair";
import type { Target } from "../../../synths/targets";
import type { Partner } from "../../../model/document";
import { finding, type Finding } from "../rule";
import { respellingsOf } from "./respellings";
import { describeFailures, type TargetFailure } from "./wording";

export function failuresOn(target: Target, pair: Pair): TargetFailure[] {
  return failuresOf(MODELS[target], pair).map((failure) => ({ ...failure, target }));
}

/** Whether the synth refuses this one of the two files, and so gets no further. */
export function onlyRefuses(refused: TargetFailure["file"], failures: TargetFailure[]): boolean {
  return failures.length > 0 && failures.every(({ file, effect }) => file === refused && effect.kind === "refusal");
}

/** One finding for each line that causes a failure. `placeOf` stands in where no cause is recorded. */
export function findingsOf(
  failures: TargetFailure[],
  { source }: TuningFile,
  placeOf: (failure: TargetFailure) => Span,
): Finding[] {
  if (failures.length === 0) return [];
  const placed = failures.map((failure) => ({ failure, span: failure.cause ?? placeOf(failure) }));
  const lines = new LineIndex(source);
  const byLine = new Map<number, FailingLine>();
  for (const { failure, span } of placed.sort((a, b) => a.span.start - b.span.start)) {
    const { start } = lines.lineAt(span.start);
    if (!byLine.has(start)) byLine.set(start, { span, failures: [] });
    addFailure(byLine.get(start)!, failure, span);
  }
  return [...byLine.values()].map((line) =>
    finding(line.span, describeFailures(line.failures), () => respellingsOf(line.failures, source)),
  );
}

interface FailingLine {
  /** The narrowest place of any of its failures. */
  span: Span;
  failures: TargetFailure[];
}

function addFailure(line: FailingLine, failure: TargetFailure, span: Span): void {
  if (span.end - span.start < line.span.end - line.span.start) line.span = span;
  // One cause may spoil every pitch, and one example of that is enough.
  const isTold = line.failures.some(({ target, cause }) => target === failure.target && cause === failure.cause);
  if (!isTold) line.failures.push(failure);
}

/** For a partner whose own problems are not on show: its first, told on this file's first line. */
export function relayed(failures: TargetFailure[], partner: Partner<TuningFile>, file: TuningFile): Finding[] {
  const [first, ...others] = findingsOf(failures, partner.file, () => caret(partner.file.start));
  if (!first) return [];
  const { line } = new LineIndex(partner.file.source).placeOf(first.start);
  const rest = others.length > 0 ? " Open that file for the rest." : "";
  return [finding(file.lines[0] ?? caret(file.start), `In ${partner.name}, line ${line}: ${first.message}${rest}`)];
}
