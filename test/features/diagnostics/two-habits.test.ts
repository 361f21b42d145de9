import { expect, test } from "vitest";
import { actionsAt, scl } from "../../support/documents";

const preferredAt = (marked) => actionsAt(marked).filter(({ confidence }) => confidence);

test.each([",", "."])("numbered factors with %j become ratios, not cents", (mark) => {
  const [fix] = preferredAt(scl(`$01) 1${mark}25`, `2) 1${mark}5`, `3) 2${mark}0`));
  expect(fix.result).toBe(scl("5/4", "3/2", "2/1"));
});

test("numbered frequencies have no preferred fix, since dropping the numbers leaves them cents", () => {
  expect(preferredAt(scl("$01) 293.66 Hz", "2) 329.63 Hz", "3) 587.32 Hz"))).toEqual([]);
});
