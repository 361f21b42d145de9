import { expect, test } from "vitest";
import { formatScale } from "../../../server/src/features/format";
import { applyEdits } from "../../../server/src/notation/text";
import { open } from "../../support/documents";

test("the formatter aligns values and labels, and leaves the rest", () => {
  const { text, document } = open("  A   scale \r\n4\r\n!  note \r\n9/8\tD \r\n   386.314   ! E\r\n  oops\r\n2/1  ");
  expect(applyEdits(text, formatScale(document.file))).toBe(
    "  A   scale \r\n 4\r\n!  note \r\n 9/8      D\r\n 386.314  ! E\r\n  oops\r\n 2/1",
  );
});
