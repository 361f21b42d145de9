import { expect, test } from "vitest";
import { vital } from "../../server/src/synths/vital";
import { mapOf, playing, respelled, scl } from "../support/synth-load";

const TRIAD = scl("5/4", "3/2", "2/1");

test("with no map, 1/1 is middle C", () => {
  const { hertzOf, departures } = playing(
    vital,
    "A scale\r3 ! notes\r  ! indented\r5/4 approx. E\r701.955G\r2 ! C/B#\r",
  );
  expect([59, 60, 61, 63].map((key) => hertzOf(key)!.toFixed(2))).toEqual(["196.22", "261.63", "327.03", "523.25"]);
  expect(departures).toEqual([]);
});

test.each([
  ["3 / 2", 3, "3/2"],
  ["3/2!1.5", 2 ** (3 / 1200), "! 1.5\n3/2"],
  ["3/2!G/g", 3, "! G/g\n3/2"],
  ["4294967299/2", 1.5, "37200.000001"],
])("misreads %j", (line, factor, portable) => {
  const { cents, departures } = playing(vital, scl(line, "2/1"));
  expect(cents[0]).toBeCloseTo(1200 * Math.log2(factor));
  expect(departures).toMatchObject([{ file: "scale", pitch: 0, start: 10 }]);
  expect(respelled(scl(line, "2/1"), departures[0])).toBe(scl(portable, "2/1"));
});

test("takes a blank line for a pitch", () => {
  const scale = "A scale\n2\n3/2\n\n2/1\n";
  expect(playing(vital, scale).hertzOf(62)).toBeNull();
  expect(respelled(scale, playing(vital, scale).departures[0])).toBe(scl("3/2", "2/1"));
});

test("goes from the middle note to the reference note in 12-EDO", () => {
  const map = mapOf("3,0,127,60,62,300 ! Hz,3,0,1,2");
  expect(playing(vital, TRIAD, map).hertzOf(60)).toBeCloseTo(300 / 2 ** (2 / 12));
  const mended = respelled(map, playing(vital, TRIAD, map).departures[0]);
  expect(mended).toBe(mapOf("3,0,127,60,60,200 ! Hz,3,0,1,2"));
  expect(playing(vital, TRIAD, mended).hertzOf(62)).toBeCloseTo(300);
  expect(playing(vital, TRIAD, mended).departures).toEqual([]);
});

test("takes the end of a linear map for an entry of 0", () => {
  const map = mapOf("0,0,127,60,60,200,0");
  expect(playing(vital, TRIAD, map).hertzOf(61)).toBeCloseTo(400);
  expect(respelled(map, playing(vital, TRIAD, map).departures[0])).toBe(mapOf("3,0,127,60,60,200,3,0,1,2"));
  expect(playing(vital, TRIAD, map.trimEnd()).hertzOf(61)).toBeCloseTo(250);
});

test.each([
  ["3,0,127,60,60,200,3,0,1,X", 62, 250, "repeats the degree"],
  ["2,0,127,60,60,200,2,0,1", 62, 400, "formal octave"],
  ["5,0,127,60,60,200,3,0,1", 63, 400, "left out"],
  ["2,0,127,60,60,200,3,0,4", 61, null, "outside 0 to 3"],
  ["2,0,127,60,60,200,3,0,\u00a02", 61, 200, "unusual space"],
])("with the map %j, key %d is %d Hz", (map, key, hertz, reason) => {
  const { hertzOf, departures } = playing(vital, TRIAD, mapOf(map));
  expect(hertzOf(key)).toEqual(hertz && expect.closeTo(hertz));
  expect(departures).toMatchObject([{ file: "map", reason: expect.stringContaining(reason) }]);
});
