import { describe, expect, it } from "vitest";
import { finish } from "../../../server/src/math/work";
import { readScale } from "../../../server/src/notation/scl/scale";
import { explainScale } from "../../../server/src/theory/structure";

function explain(text) {
  const lines = text.split(" ");
  const { entries } = readScale(["", lines.length, ...lines].join("\n"));
  const pitches = entries.map(({ interval, form, text }) => ({ interval, cents: form === "cents" ? text : undefined }));
  return finish(explainScale(pitches));
}

function inCents(ratios, decimals) {
  const cents = ratios.split(" ").map((ratio) => 1200 * Math.log2(ratio.split("/")[0] / ratio.split("/")[1]));
  return cents.map((value) => value.toFixed(decimals) + (decimals === 0 ? "." : "")).join(" ");
}

/** The scale of these odd numbers, over the first. */
function overFirst([first, ...others]) {
  const ratios = others.map((odd) => {
    const octaves = Math.floor(Math.log2(odd / first));
    return octaves < 0 ? `${odd * 2 ** -octaves}/${first}` : `${odd}/${first * 2 ** octaves}`;
  });
  return `${ratios.join(" ")} 2/1`;
}

const DUODENE = "16/15 9/8 6/5 5/4 4/3 45/32 3/2 8/5 5/3 9/5 15/8 2/1";

describe("a scale of ratios", () => {
  it.each([
    ["9/8 5/4 11/8 3/2 13/8 7/4 15/8 2/1", "harmonics 8 to 16"],
    ["12/11 6/5 4/3 3/2 12/7 2/1", "subharmonics 12 to 6"],
    ["9/8 5/4 3/2 7/4 2/1", "harmonics 8:9:10:12:14:16"],
    ["9/8 5/4 4/3 3/2 5/3 15/8 2/1", "5-limit just intonation"],
    ["9/8 81/64 4/3 3/2 27/16 243/128 2/1", "Pythagorean: a chain of 6 pure fifths"],
    ["49/32 343/256 7/4 2/1", "a chain of 3 steps of 7/4"],
    [DUODENE, "Euler–Fokker genus 3·3·3·5·5"],
    [overFirst([15, 3, 5, 7, 21, 35]), "hexany: products of 2 of 1, 3, 5, 7"],
    [overFirst([3, 5, 7, 11, 15, 21, 33, 35, 55, 77]), "dekany: products of 2 of 1, 3, 5, 7, 11"],
    [overFirst([15, 21, 33, 35, 55, 77, 105, 165, 231, 385]), "dekany: products of 3 of 1, 3, 5, 7, 11"],
    ["8/7 7/6 6/5 5/4 4/3 7/5 10/7 3/2 8/5 5/3 12/7 7/4 2/1", "7-odd-limit tonality diamond"],
    ["278/263 330/263 393/263 2/1", "ratios with large primes"],
  ])("%s is %s", (text, summary) => {
    expect(explain(text)).toMatchObject({ kind: "just", summary });
  });
});

describe("a just scale in rough cents", () => {
  it.each([
    [DUODENE, 0],
    [DUODENE, 1],
    [DUODENE, 5],
    ["256/243 9/8 32/27 81/64 4/3 729/512 3/2 128/81 27/16 16/9 243/128 2/1", 1],
    ["567/512 9/8 147/128 21/16 1323/1024 189/128 3/2 49/32 7/4 441/256 63/32 2/1", 1],
    ["256/243 10/9 32/27 5/4 4/3 45/32 3/2 128/81 5/3 16/9 15/8 2/1", 2],
    ["31/29 34/29 37/29 41/29 43/29 47/29 53/29 2/1", 1],
    ["25/21 9/7 7/5 5/3 9/5 15/7 7/3 25/9 3/1", 1],
  ])("gives back %s from %i decimals", (ratios, decimals) => {
    const recipe = explain(inCents(ratios, decimals));
    expect(recipe?.kind).toBe("just");
    expect(recipe.pitches.map(({ meant }) => meant).join(" ")).toBe(ratios);
  });

  it("may be out of order and mixed with ratios", () => {
    const meant = explain("702.0 203.9 5/4 498.0 884.4 1088.3 2/1").pitches.map(({ meant }) => meant);
    expect(meant).toEqual(["3/2", "9/8", "5/4", "4/3", "5/3", "15/8", "2/1"]);
  });

  it.each([
    ["meantone", "193.2 386.3 503.4 696.6 889.7 1082.9 2/1"],
    ["equal steps", "200.0 400.0 500.0 700.0 900.0 1100.0 2/1"],
    ["a measurement", "231. 484. 717. 962. 2/1"],
    ["whole hertz", inCents("206/183 241/183 280/183 327/183 2/1", 5)],
    ["whole hertz from a round number", inCents("309/280 336/280 420/280 436/280 2/1", 5)],
    ["one tempered pitch among just ones", "203.910 386.314 498.045 696.578 884.359 1088.269 2/1"],
  ])("is not found in %s", (_, text) => {
    expect(explain(text)?.kind).not.toBe("just");
  });
});
