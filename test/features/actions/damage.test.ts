import fc from "fast-check";
import { expect, test } from "vitest";
import { codeActions } from "../../../server/src/features/actions";
import { diagnose } from "../../../server/src/features/diagnostics";
import { applyEdits } from "../../../server/src/notation/text";
import { DAMAGES, GOOD_SCALES, centsIn, damaged } from "../../support/damage";
import { mistakesIn, open } from "../../support/documents";
import { forAll } from "../../support/random";

const scale = fc.constantFrom(...GOOD_SCALES);
const mistake = fc.record({ name: fc.constantFrom(...Object.keys(DAMAGES)), place: fc.nat(60) });

/** What is offered for each mistake that is shown. */
function fixesIn(text) {
  const { document, settings } = open(text);
  const shown = diagnose(document, settings).filter(({ severity }) => severity !== "hint");
  const firstOfKind = shown.filter(({ code }, index) => shown.findIndex((other) => other.code === code) === index);
  return firstOfKind
    .flatMap((span) => codeActions(document, { span, asked: true, only: ["quickfix"] }, settings))
    .filter(({ problem }) => problem && problem.severity !== "hint")
    .map((action) => ({ ...action, result: applyEdits(text, action.edits) }));
}

function isOriginal(text, pitches) {
  const { count, entries, surplus } = open(text).document.file;
  const agrees = (pitch, index) => Math.abs(entries[index].interval?.cents - centsIn(pitch)) < 0.1;
  const isAsLong = count?.value === pitches.length && entries.length === pitches.length && surplus.length === 0;
  return isAsLong && pitches.every(agrees) && mistakesIn(text).length === 0;
}

/** Whether some few of the offered fixes lead back. */
function canRestore(text, pitches, steps) {
  if (isOriginal(text, pitches)) return true;
  return steps > 0 && fixesIn(text).some(({ result }) => canRestore(result, pitches, steps - 1));
}

test.each(Object.keys(DAMAGES))("%s: one action restores the scale, and none that is preferred misleads", (name) => {
  forAll(
    [scale, fc.nat(60)],
    (pitches, place) => {
      const text = damaged(pitches, [{ name, place }]);
      expect(canRestore(text, pitches, 1), text).toBe(true);
      for (const { title, confidence, result } of fixesIn(text))
        if (confidence) expect(canRestore(result, pitches, 2), `${title} in\n${text}`).toBe(true);
    },
    15,
  );
});

test("with two mistakes, a preferred fix never leads away from the scale", () => {
  forAll(
    [scale, mistake, mistake],
    (pitches, first, second) => {
      const text = damaged(pitches, [first, second]);
      for (const { title, confidence, result } of fixesIn(text))
        if (confidence) expect(canRestore(result, pitches, 3), `${title} in\n${text}`).toBe(true);
    },
    400,
  );
});
