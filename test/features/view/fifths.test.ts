import { describe, expect, test } from "vitest";
import { DEFAULT_SETTINGS } from "../../../server/src/model/settings";
import { scaleView } from "../../../server/src/features/view/scale-view";
import { open, scl } from "../../support/documents";
import { MEANTONE_FIFTH, VALLOTTI, WERCKMEISTER, chainOf } from "../../support/chains";

const viewOf = (pitches) => scaleView(open(scl(...pitches)).document.file, () => 0, DEFAULT_SETTINGS);
const keysOf = (pitches) => viewOf(pitches).fifths.keys;
const line = (items, show) => items.map(show).join(" ");
const wolvesOf = (pitches) => keysOf(pitches).flatMap(({ fifth }) => (fifth.isWolf ? [fifth.words] : []));

describe("the circle of fifths", () => {
  test("Werckmeister III has four narrow fifths, and thirds that widen away from C", () => {
    const keys = keysOf(WERCKMEISTER);
    expect(line(keys, ({ name }) => name)).toBe("C G D A E B F♯ C♯ G♯ E♭ B♭ F");
    expect(line(keys, ({ degree }) => degree)).toBe("0 7 2 9 4 11 6 1 8 3 10 5");
    expect(line(keys, ({ fifth }) => fifth.short)).toBe("−5.9 −5.9 −5.9 pure pure −5.9 pure pure pure pure pure pure");
    expect(line(keys, ({ third }) => third.short)).toBe(
      "+3.9 +9.8 +9.8 +15.6 +15.6 +15.6 +21.5 +21.5 +21.5 +15.6 +9.8 +3.9",
    );
    expect(wolvesOf(WERCKMEISTER)).toEqual([]);
  });

  test.each([
    [-3, "G♯–E♭"],
    [-4, "C♯–A♭"],
    [-2, "D♯–B♭"],
  ])("meantone from %i fifths has its wolf at %s", (lowest, wolf) => {
    const pitches = chainOf(MEANTONE_FIFTH, lowest, 12);
    expect(wolvesOf(pitches)).toEqual([`Wolf fifth ${wolf}: 35.7¢ wide`]);
    expect(keysOf(pitches).filter(({ third }) => third.short === "pure")).toHaveLength(8);
  });

  test("the order of the lines does not matter", () => {
    const keys = keysOf([...VALLOTTI.slice(0, -1).reverse(), "2/1"]);
    expect(keys[1].degree).toBe(5);
    expect(line(keys, ({ fifth }) => fifth.short)).toBe(`${"−3.9 ".repeat(5)}${"pure ".repeat(6)}−3.9`);
  });

  test("a fifth that crosses the octave sounds as a fifth", () => {
    const [low, high] = keysOf(WERCKMEISTER)[11].fifth.dyad;
    expect(high / low).toBeCloseTo(1.5, 6);
  });

  test.each([
    ["harmonics 12 to 24", Array.from({ length: 12 }, (_, index) => `${13 + index}/12`)],
    ["twelve steps of 3/1", Array.from({ length: 12 }, (_, index) => (158.496 * (index + 1)).toFixed(3))],
    ["seven notes", chainOf(MEANTONE_FIFTH, -1, 7)],
    ["a broken line", WERCKMEISTER.with(3, "5/")],
  ])("there is none for %s", (_, pitches) => expect(viewOf(pitches).fifths).toBeUndefined());
});
