import { expect, test } from "vitest";
import { completions } from "../../server/src/features/completion";
import { formatScale } from "../../server/src/features/format";
import { inlayHints } from "../../server/src/features/hints";
import { outline } from "../../server/src/features/outline";
import { applyEdits } from "../../server/src/notation/text";
import { ABOUT_TUNING, MARKDOWN, open, scl } from "../support/documents";

function withHints(marked, options) {
  const { text, document, settings } = open(marked, options);
  const hints = inlayHints(document, { start: 0, end: text.length }, settings);
  return applyEdits(
    text,
    hints.map(({ offset, label }) => ({ start: offset, end: offset, text: label })),
  );
}

function complete(marked, name, options) {
  const { text, document, span, settings } = open(marked, options);
  const chosen = completions(document, span.start, settings).find((item) => item.name === name);
  return chosen && applyEdits(text, [chosen.edit]);
}

test("hints in a scale line up", () => {
  expect(withHints(scl("9/8", "386.31371", "696.578", "900.0", "2/1 C"))).toBe(
    scl("9/8        203.910¢", "386.31371       5/4", "696.578", "900.0          9\\12", "2/1 C     1200.000¢"),
  );
});

test("hints in Markdown are off until they are turned on", () => {
  const text = `${ABOUT_TUNING}3/2`;
  expect(withHints(text, MARKDOWN)).toBe(text);
  expect(withHints(text, { ...MARKDOWN, settings: { "inlayHints.markdown": true } })).toBe(`${text}701.955¢`);
});

test("the outline has the description, and under it the degrees", () => {
  const { document, settings } = open(scl("3/2 G", "oops"));
  expect(outline(document, settings)).toMatchObject([
    { name: "Test scale", children: [{ name: "1: 3/2", detail: "701.955¢ · G · perfect fifth" }, { name: "2: oops" }] },
  ]);
});

test("a name completes to its ratio where a value belongs", () => {
  expect(complete(scl(" harmonic sev$0"), "harmonic seventh")).toBe(scl(" 7/4"));
  expect(complete(`${ABOUT_TUNING}Use the harmonic s$0`, "harmonic seventh", MARKDOWN)).toBe(
    `${ABOUT_TUNING}Use the 7/4`,
  );
  for (const marked of ["harm$0\n0\n", scl("3/2 harm$0"), scl("! harm$0")])
    expect(complete(marked, "harmonic seventh")).toBeUndefined();
  expect(complete("Use the harmonic s$0", "harmonic seventh", MARKDOWN)).toBeUndefined();
});

test("the formatter aligns values and labels, and leaves the rest", () => {
  const { text, document } = open("  A   scale \r\n4\r\n!  note \r\n9/8\tD \r\n   386.314   ! E\r\n  oops\r\n2/1  ");
  expect(applyEdits(text, formatScale(document.file))).toBe(
    "  A   scale \r\n 4\r\n!  note \r\n 9/8      D\r\n 386.314  ! E\r\n  oops\r\n 2/1",
  );
});
