import { applyEdits } from "../../../notation/text";
import type { Failure } from "../../../synths/failures";
import type { Fix } from "../../../model/fix";

/** The distinct fixes that the models propose for one line. */
export function respellingsOf(failures: Failure[], source: string): Fix[] {
  const proposed = failures.flatMap(({ cause }) => cause?.respelling ?? []);
  const edits = proposed.flatMap((fix) => fix.edits);
  const start = edits.reduce((least, edit) => Math.min(least, edit.start), source.length);
  const end = edits.reduce((most, edit) => Math.max(most, edit.end), start);
  const results = proposed.map((fix) => {
    const shifted = fix.edits.map((edit) => ({ ...edit, start: edit.start - start, end: edit.end - start }));
    return applyEdits(source.slice(start, end), shifted);
  });
  const distinct = proposed.filter(
    ({ title }, index) =>
      results.indexOf(results[index]!) === index && proposed.findIndex((fix) => fix.title === title) === index,
  );
  // Other respellings may give up an exact ratio, or tie a map to one scale, and that is for the writer to choose.
  const isCertain =
    distinct.length === 1 && failures.some(({ file, effect }) => file === "map" && effect.kind === "refusal");
  return distinct.map((fix) => (isCertain ? { ...fix, confidence: "certain" } : fix));
}
