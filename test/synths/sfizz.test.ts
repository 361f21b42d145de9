import { describe, expect, it } from "vitest";
import { sfizz } from "../../server/src/synths/sfizz";
import { edo, kbm, playing, refusals, respelled, scl } from "../support/synth-load";

describe("sfizz", () => {
  it("holds 64 pitches", () => {
    expect(playing(sfizz, edo(64)).hertzOf(124)).toBeCloseTo(523.251, 2);
    expect(refusals(sfizz, edo(65))).toMatchObject([{ reason: "it holds at most 64 pitches" }]);
  });

  it.each([
    ["3/2 ! 392.4 Hz", 3],
    [`${2 ** 32 + 4}/2`, 1200],
  ])("misreads %j", (line, cents) => {
    expect(playing(sfizz, scl(line))).toMatchObject({ cents: [cents], departures: [{ pitch: 0 }] });
  });

  it("has no frequency for a term that wraps below 0", () => {
    expect(playing(sfizz, scl("3486784401/2147483647", "2/1")).hertzOf(61)).toBeNull();
  });

  it("finds no fault with a map, which it does not open", () => {
    const { hertzOf, departures } = playing(sfizz, edo(12), kbm(60, 60, 24, [0, "X"]));
    expect([hertzOf(62), departures]).toEqual([1760, []]);
  });

  it("refuses CR line ends", () => {
    const scale = edo(5).replaceAll("\n", "\r");
    expect(respelled(scale, refusals(sfizz, scale)[0])).toBe(edo(5));
  });
});
