import { readDocument, type Document } from "../../../model/document";
import type { Fix } from "../../../model/fix";
import type { Settings } from "../../../model/settings";
import { applyEdits } from "../../../notation/text";
import { allProblems, type Problem } from "../../diagnostics";

type TuningDocument = Exclude<Document, { language: "markdown" }>;

/** Makes a fix on a copy of a scale or map, and diagnoses the copy. */
export class FileReadBack {
  private problems?: Problem[];

  constructor(
    private readonly document: TuningDocument,
    private readonly settings: Settings,
  ) {}

  accepts(fix: Fix, problem?: Problem): boolean {
    const { document, settings } = this;
    if (fix.edits.length === 0 || fix.fileAction || document.file.lines.length > MOST_LINES) return true;
    const { file } = readDocument(document.language, applyEdits(document.file.source, fix.edits));
    const copy = { ...document, file } as TuningDocument;
    this.problems ??= [...allProblems(document, settings)];
    const before = this.problems;
    // The synths are asked only about their own fixes, since the editor wants actions at every move of the cursor.
    const targets = problem?.code === "not-portable" ? settings.targets : [];
    const after = [...allProblems(copy, { ...settings, targets })];
    if (problem && timesTold(problem, after) >= timesTold(problem, before)) return false;
    if (fix.confidence === "safe" && pitchesOf(copy) !== pitchesOf(document)) return false;
    return !this.bringsError(before, after, file.source);
  }

  /** A broken value that was there already may come to light, and is not the fix's doing. */
  private bringsError(before: Problem[], after: Problem[], text: string): boolean {
    const isOld = ({ code, start, end }: Problem): boolean =>
      VALUE_ERRORS.has(code) && this.wasAmongValues(text.slice(start, end));
    const errors = after.filter((problem) => problem.severity === "error" && !isOld(problem));
    const countIn = (problems: Problem[], code: string): number => problems.filter((one) => one.code === code).length;
    return errors.some(({ code }) => VALUE_ERRORS.has(code) || countIn(errors, code) > countIn(before, code));
  }

  private wasAmongValues(text: string): boolean {
    const { language, file } = this.document;
    const first = language === "scale" ? file.entries[0] : file.header.size;
    return file.source.includes(text, first?.start);
  }
}

/** In a longer file only the rewritten values are read back, so that the menu stays instant. */
const MOST_LINES = 500;

const VALUE_ERRORS = new Set([
  "invalid-pitch",
  "not-positive",
  "zero-denominator",
  "malformed-ratio",
  "foreign-notation",
  "decimal-comma",
  "invalid-value",
]);

function timesTold({ code, message }: Problem, problems: Problem[]): number {
  return problems.filter((other) => other.code === code && other.message === message).length;
}

function pitchesOf({ language, file }: TuningDocument): string {
  if (language === "scale") return file.entries.map(({ interval }) => interval?.cents).join();
  return [...Object.values(file.header), ...file.entries].map(({ value }) => value).join();
}
