import { expect, test } from "vitest";
import { inlayHints } from "../../../server/src/features/hints";
import { applyEdits } from "../../../server/src/notation/text";
import { ABOUT_TUNING, MARKDOWN, open, scl } from "../../support/documents";

function withHints(marked, options) {
  const { text, document, settings } = open(marked, options);
  const hints = inlayHints(document, { start: 0, end: text.length }, settings);
  return applyEdits(
    text,
    hints.map(({ offset, label }) => ({ start: offset, end: offset, text: label })),
  );
}

test("hints in a scale line up", () => {
  expect(withHints(scl("9/8", "386.31371", "696.578", "900.0", "2/1 C"))).toBe(
    scl(
      "9/8        203.910¢",
      "386.31371       5/4",
      "696.578  3/2 less 1/4 syntonic comma",
      "900.0          9\\12",
      "2/1 C     1200.000¢",
    ),
  );
});

test("hints in Markdown are off until they are turned on", () => {
  const text = `${ABOUT_TUNING}3/2`;
  expect(withHints(text, MARKDOWN)).toBe(text);
  expect(withHints(text, { ...MARKDOWN, settings: { "inlayHints.markdown": true } })).toBe(`${text}701.955¢`);
});
