import { expect, test } from "vitest";
import { breaches, shapeOf, wordsOf } from "./facts";

const RELEASED = { file: "a.scl", pitches: [{ cents: 700 }, { cents: 1200, ratio: "2/1" }] };
const compare = (later) => breaches({ show: shapeOf(RELEASED) }, { show: shapeOf(later) });

test("a shape has the types of all items, and no values", () => {
  expect(shapeOf({ keys: [{ hz: 440 }, { hz: null }] }, { error: "no" })).toEqual([
    "keys[].hz: null|number",
    "error: string",
  ]);
  expect(shapeOf(null)).toEqual(["result: null"]);
});

test("other values, further fields and further subjects pass", () => {
  expect(compare({ file: "b.scl", size: 1, pitches: [{ cents: 0, ratio: "1/1", name: "unison" }] })).toEqual([]);
  expect(breaches({ codes: ["unsorted"] }, { codes: ["new", "unsorted"], flags: ["--new"] })).toEqual([]);
});

test("a removed field, word or subject fails", () => {
  expect(compare({ file: "a.scl", pitches: [{ cents: 700 }] })).toEqual(['show: "pitches[].ratio: string" is gone']);
  expect(breaches({ codes: ["unsorted"] }, { codes: ["unsorted-pitch"] })).toEqual(['codes: "unsorted" is gone']);
  expect(breaches({ fix: [] }, {})).toEqual(["fix is gone"]);
});

test("a changed type fails, even in one item", () => {
  expect(compare({ ...RELEASED, file: 1 })).toEqual(['show: "file: string" became "file: number"']);
  expect(compare({ ...RELEASED, file: ["a.scl"] })).toEqual(['show: "file: string" is gone']);
  expect(compare({ ...RELEASED, pitches: [...RELEASED.pitches, { cents: null }] })).toEqual([
    'show: "pitches[].cents: number" became "pitches[].cents: null|number"',
  ]);
});

test("words are taken from the named fields alone", () => {
  const problems = [{ code: "a", message: "m" }, { inner: { code: "b" } }, { code: "a" }];
  expect(wordsOf(problems, ["code"])).toEqual(["code=a", "code=b"]);
});
