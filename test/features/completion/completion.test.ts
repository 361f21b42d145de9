import { expect, test } from "vitest";
import { completions } from "../../../server/src/features/completion";
import { applyEdits } from "../../../server/src/notation/text";
import { ABOUT_TUNING, MARKDOWN, open, scl } from "../../support/documents";

function complete(marked, name, options) {
  const { text, document, span, settings } = open(marked, options);
  const chosen = completions(document, span.start, settings).find((item) => item.name === name);
  return chosen && applyEdits(text, [chosen.edit]);
}

test("a name completes to its ratio where a value belongs", () => {
  expect(complete(scl(" harmonic sev$0"), "harmonic seventh")).toBe(scl(" 7/4"));
  expect(complete(`${ABOUT_TUNING}Use the harmonic s$0`, "harmonic seventh", MARKDOWN)).toBe(
    `${ABOUT_TUNING}Use the 7/4`,
  );
  for (const marked of ["harm$0\n0\n", scl("3/2 harm$0"), scl("! harm$0")])
    expect(complete(marked, "harmonic seventh")).toBeUndefined();
  expect(complete("Use the harmonic s$0", "harmonic seventh", MARKDOWN)).toBeUndefined();
});
