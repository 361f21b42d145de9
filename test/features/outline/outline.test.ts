import { expect, test } from "vitest";
import { outline } from "../../../server/src/features/outline";
import { open, scl } from "../../support/documents";

test("the outline has the description, and under it the degrees", () => {
  const { document, settings } = open(scl("3/2 G", "oops"));
  expect(outline(document, settings)).toMatchObject([
    { name: "Test scale", children: [{ name: "1: 3/2", detail: "701.955¢ · G · perfect fifth" }, { name: "2: oops" }] },
  ]);
});
