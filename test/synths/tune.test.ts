import { describe, expect, it } from "vitest";
import { readTuningFile } from "../../server/src/notation/tuning-file";
import { tune } from "../../server/src/synths/tune";
import { edo, kbm, playing, refusals, respelled, scl } from "../support/synth-load";

describe("tune", () => {
  it.each(["3/2 approx. G", "\u00a03/2", "\n ! G\n3/2", "+701.955 /"])("plays %j as a fifth", (line) => {
    expect(playing(tune, scl(line)).cents[0]).toBeCloseTo(701.955, 3);
  });

  it.each([
    ["\n1\n2/1\n", "Untitled scale\n1\n2/1\n"],
    [scl("3/2!G"), scl("3/2 !G")],
    [scl("701.955G"), scl("701.955 G")],
    [scl("3/ 2"), scl("3/2")],
    [scl("4294967296/2147483648"), scl("1200.0")],
    ["A scale\n1!\n2/1\n", "A scale\n1 !\n2/1\n"],
    [`${scl("2/1")}The end\n`, `${scl("2/1")}! The end\n`],
    ["A scale\r1\r2/1\r", scl("2/1")],
  ])("refuses %j", (scale, mended) => {
    const causes = refusals(tune, scale);
    expect(causes).toHaveLength(1);
    expect(respelled(scale, causes[0])).toBe(mended);
    expect(refusals(tune, mended)).toEqual([]);
  });

  it("refuses a letter that is not saved as UTF-8", () => {
    const file = readTuningFile("Café\n1\n2/1\n");
    expect(tune.load({ ...file, saved: { name: "windows-1252", hasBom: false } })).toMatchObject({
      refusals: [{ start: 3, end: 4 }],
    });
    const saved = { name: "utf-8", hasBom: false, hasStrayBytes: true };
    expect(tune.load({ ...file, saved })).toHaveProperty("refusals");
  });

  it("follows negative degrees and any formal octave, and fills up a short map", () => {
    const { hertzOf, departures } = playing(tune, edo(12), kbm(60, 60, 24, [0, "-12 low", "X", 5]).replace("5\n", ""));
    expect([61, 62, 63, 64].map(hertzOf)).toEqual([220, null, null, 1760]);
    expect(departures).toEqual([]);
  });

  it("refuses more entries than the size", () => {
    expect(refusals(tune, edo(12), `${kbm(60, 60, 12, [0])}1\n`)).toMatchObject([{ file: "map" }]);
  });

  it("takes a formal octave of 0 literally", () => {
    const map = kbm(60, 60, 0, [0, 7]);
    const { hertzOf, departures } = playing(tune, edo(12), map);
    expect(hertzOf(62)).toBe(440);
    expect(respelled(map, departures[0])).toBe(kbm(60, 60, 12, [0, 7]));
  });

  it("counts keys, not degrees, up to the reference note", () => {
    const map = kbm(60, 61, 12, [0, 7]);
    const { hertzOf, departures } = playing(tune, edo(12), map);
    expect(hertzOf(61)).toBeCloseTo(440 * Math.SQRT2, 4);
    expect(playing(tune, edo(12), respelled(map, departures[0])).hertzOf(61)).toBeCloseTo(440, 4);
  });
});
