import { applyEdits } from "../../../notation/text";
import type { Failure } from "../../../synths/failures";
import type { Fix } from "../../../model/fix";

/** The distinct fixes that the models propose for one line. */
export function respellingsOf(failures: Failure[], source: string): Fix[] {
  const proposed = failures.flatMap(({ cause }) => cause?.respelling ?? []);
  const distinct = withoutRepeats(proposed, source);
  // Other respellings may give up an exact ratio, or tie a map to one scale, and that is for the writer to choose.
  const mapIsRefused = failures.some(({ file, effect }) => file === "map" && effect.kind === "refusal");
  const isCertain = mapIsRefused && distinct.length === 1;
  return distinct.map((fix) => (isCertain ? { ...fix, confidence: "certain" } : fix));
}

/** Drops a fix that has the title or the result of an earlier one. */
function withoutRepeats(fixes: Fix[], source: string): Fix[] {
  const titles = fixes.map(({ title }) => title);
  const results = resultsOf(fixes, source);
  const isFirst = (texts: string[], index: number): boolean => texts.indexOf(texts[index]!) === index;
  return fixes.filter((_, index) => isFirst(titles, index) && isFirst(results, index));
}

/** What each fix makes of the stretch of text that they all lie in. */
function resultsOf(fixes: Fix[], source: string): string[] {
  const edits = fixes.flatMap((fix) => fix.edits);
  const start = edits.reduce((least, edit) => Math.min(least, edit.start), source.length);
  const end = edits.reduce((most, edit) => Math.max(most, edit.end), start);
  return fixes.map((fix) => {
    const shifted = fix.edits.map((edit) => ({ ...edit, start: edit.start - start, end: edit.end - start }));
    return applyEdits(source.slice(start, end), shifted);
  });
}
