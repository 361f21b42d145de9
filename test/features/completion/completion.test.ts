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

test("in a scale, a name in a notation completes to its ratio", () => {
  expect(complete(scl(" M3$0"), "M3^5")).toBe(scl(" 5/4"));
  expect(complete(scl("Bb$0"), "Bb4^7")).toBe(scl("7/4"));
  expect(complete(scl("M7^31$0"), "M7^31")).toBe(scl("31/16"));
  expect(complete(scl("1o4$0"), "1o4")).toBe(scl("11/8"));
  expect(complete(scl("z$0"), "z7", { settings: { notation: "color" } })).toBe(scl("7/4"));
  expect(complete(scl("5/4 M3$0"), "M3^5")).toBeUndefined();
  expect(complete(`${ABOUT_TUNING}Use M3$0`, "M3^5", MARKDOWN)).toBeUndefined();
});
