import { describe, expect, it } from "vitest";
import { surge } from "../../server/src/synths/surge";
import { edo, kbm, playing, refusals, respelled, scl } from "../support/synth-load";

describe("Surge's reading of a scale", () => {
  it.each(["3/2", "\t3/2\t", "3/2G", "3/2 C/B#", "3/2 ! 392.4 Hz", "+701.955", "701.955G", "6442450944/4294967296"])(
    "plays %j as a fifth",
    (line) => {
      const { hertzOf, departures } = playing(surge, scl(line, "2/1").replaceAll("\n", "\r"));
      expect(hertzOf(61)).toBeCloseTo(392.438, 2);
      expect(departures).toEqual([]);
    },
  );

  it.each([
    ["3/2 approx. G", 3, "! approx. G\n3/2"],
    ["\u00a0701.955", 0, "701.955"],
    ["315.6Eb", 0, "315.6 Eb"],
    ["4 or/2", 1200, "! or/2\n4"],
    [`3${"0".repeat(20)}/2${"0".repeat(20)}`, 0, "701.955001"],
  ])("misreads %j", (line, cents, mended) => {
    const scale = scl(line, "2/1");
    const loaded = playing(surge, scale);
    expect(loaded.cents).toEqual([cents, 1200]);
    expect(loaded.departures).toMatchObject([{ file: "scale", pitch: 0 }]);
    expect(respelled(scale, loaded.departures[0])).toBe(scl(mended, "2/1"));
  });

  it.each([scl(), scl("2 C/B#"), scl("\u00a02/1"), "A scale\n2\n2/1\n", ""])("refuses %j", (scale) => {
    expect(refusals(surge, scale)).toHaveLength(1);
  });
});

describe("Surge's reading of a map", () => {
  it.each([
    [" x", "x"],
    ["X", "x"],
    ["x ", "x"],
    ["+1", "1"],
    ["\t1", "1"],
    ["1 ! D", "! D\n1"],
    ["\n1", "1"],
  ])("refuses the entry %j", (entry, mended) => {
    const map = kbm(60, 60, 2, [0, entry]);
    expect(respelled(map, refusals(surge, edo(2), map)[0])).toBe(kbm(60, 60, 2, [0, mended]));
  });

  it("needs every entry, and ignores what follows them", () => {
    const map = kbm(60, 60, 2, [0, "x", "x"]);
    const short = map.replaceAll("x\n", "");
    expect(respelled(short, refusals(surge, edo(2), short)[0])).toBe(map);
    expect(playing(surge, edo(2), `${map}\nThe end`).hertzOf(61)).toBeNull();
  });

  it.each([
    [kbm(60, 60, 24, [0, 4]), "24"],
    [kbm(60, 60, -12, [0, 4]), "-12"],
    [kbm(60, 60, 12, [0, -1]), "-1"],
    [kbm(60, 61, 12, [0, "x"]), "61"],
    [kbm(60, 60, 12, []).replace("0", "2147483648"), "2147483648"],
  ])("refuses %j at %s", (map, text) => {
    expect(refusals(surge, edo(12), map).map(({ start, end }) => map.slice(start, end))).toEqual([text]);
  });
});

describe("Surge's keys", () => {
  it.each([
    ["a triad from a reference in a lower repeat", kbm(60, 58, 12, [0, 4, 7]), 60, 8, 0],
    ["a linear map", kbm(60, 69, 0, []), 72, 3, 0],
    ["the period for a smaller formal octave", kbm(60, 60, 10, [0, 4, 7]), 64, 16, 1],
    ["the formal octave for degree 0", kbm(60, 60, 10, [0, 4, 7]), 63, 10, 1],
    ["the map's size for a formal octave of 0", kbm(60, 60, 0, [0, 4, 7]), 63, 3, 1],
    ["two periods where an entry is past the first", kbm(60, 60, 12, [0, 4, 14]), 63, 24, 1],
    ["a repeat too high where the reference starts one", kbm(60, 63, 12, [0, 4, 7]), 64, 16, 1],
  ])("play %s", (_, map, key, semitones, causes) => {
    const { hertzOf, departures } = playing(surge, edo(12), map);
    expect(hertzOf(key)).toBeCloseTo(440 * 2 ** (semitones / 12), 6);
    expect(departures).toHaveLength(causes);
  });

  it.each([kbm(60, 63, 12, [0, 4, 7]), kbm(63, 63, 0, [0, 4, 7])])("come right once %j is respelled", (map) => {
    expect(respelled(map, playing(surge, edo(12), map).departures[0])).toBe(kbm(63, 63, 12, [0, 4, 7]));
  });
});
