import { expect, test } from "vitest";
import { lmms } from "../../server/src/synths/lmms";
import { load, mapOf, playing, refusals, respelled, scl } from "../support/synth-load";

const TRIAD = scl("5/4", "3/2", "2/1");

test("with no map, key 69 is 440 Hz and 1/1 lies on key 0", () => {
  const { hertzOf, departures } = playing(lmms, scl("3 / 2 approx. G", "2/1 C/B#"));
  expect(hertzOf(69)).toBeCloseTo(440);
  expect(hertzOf(68)).toBeCloseTo(440 / 1.5);
  expect(departures).toEqual([]);
});

test.each([
  ["531441/524288", "23.460010"],
  ["2147483648/1073741824", "1200.0"],
  ["701.955G", "! G\n701.955"],
  ["3/2!G", "! G\n3/2"],
  ["2 ! C/B#", "! C/B#\n2"],
])("refuses %j", (line, portable) => {
  const scale = scl(line, "2/1");
  expect(load(lmms, scale)).toMatchObject({ refusals: [{ file: "scale", start: 10, end: 10 + line.length }] });
  expect(respelled(scale, refusals(lmms, scale)[0])).toBe(scl(portable, "2/1"));
});

test("takes a product that overflows to a positive number", () => {
  expect(playing(lmms, scl("65537/65536")).cents[0]).toBeCloseTo(0.0264, 4);
});

test.each([
  ["A scale\n1 ! note\n2/1\n", [], "A scale\n! note\n1\n2/1\n"],
  ["A scale\r1\r2/1\r", [], scl("2/1")],
  ["A scale\n1\n\n2/1\n", [], scl("2/1")],
  [scl("2 ! 4/2"), [0], scl("! 4/2\n2")],
])("misreads %j", (scale, cents, portable) => {
  expect(playing(lmms, scale).cents).toEqual(cents);
  expect(respelled(scale, playing(lmms, scale).departures[0])).toBe(portable);
});

test.each(["X", "-1", "1!E", " ! E"])("refuses the entry %j", (entry) => {
  const map = mapOf(`2,0,127,60,60,200,3,0,${entry}`);
  expect(load(lmms, TRIAD, map)).toMatchObject({ refusals: [{ file: "map", start: map.lastIndexOf(entry.trim()) }] });
});

test("follows a map, with unmapped keys and degrees past the period", () => {
  const { hertzOf, departures } = playing(lmms, TRIAD, mapOf("3,0,127,60,62,500,0,0,x ! none,4"));
  expect([57, 60, 61, 65].map((key) => hertzOf(key)?.toFixed(0))).toEqual(["100", "200", undefined, "1000"]);
  expect(departures).toEqual([]);
});

test.each([
  ["0,0,127,61,61,200,0", 62, 240, "3,0,127,61,61,200,3,0,1,2"],
  ["3,0,127,60,60,200,3,0,1", 62, 400, "3,0,127,60,60,200,3,0,1,x"],
  ["1,0,127,60,60,200 Hz,3,0", 60, 0.1, "1,0,127,60,60,! Hz,200,3,0"],
  ["2,0,127,60,60,200,2,0,1", 62, 400, undefined],
  ["1,0,127,60,60,12000,3,0", 60, 9999.999, undefined],
  ["1,61,127,60,60,200,3,0", 62, null, undefined],
])("with the map %j, key %d is %d Hz", (values, key, hertz, portable) => {
  const map = mapOf(values);
  const { hertzOf, departures } = playing(lmms, TRIAD, map);
  expect(hertzOf(key)).toEqual(hertz && expect.closeTo(hertz));
  expect(departures.map((cause) => cause.respelling && respelled(map, cause))).toEqual([portable && mapOf(portable)]);
});
