import { expect, test } from "vitest";
import { DEFAULT_SETTINGS } from "../../../server/src/model/settings";
import { scaleView } from "../../../server/src/features/view/scale-view";
import { open, scl } from "../../support/documents";
import { MEANTONE_FIFTH, VALLOTTI, WERCKMEISTER, chainOf } from "../../support/chains";

const viewOf = (pitches) => scaleView(open(scl(...pitches)).document.file, () => 0, DEFAULT_SETTINGS);

test.each([
  ["Werckmeister III", WERCKMEISTER, "−1/4 P", [0, 1, 2, 5]],
  ["Vallotti", VALLOTTI, "−1/6 P", [0, 1, 2, 3, 4, 11]],
  ["meantone", chainOf(MEANTONE_FIFTH, -3, 12), "−1/4 S", [0, 1, 2, 3, 4, 5, 6, 7, 9, 10, 11]],
])("the tempered fifths of %s are marked with their part of a comma", (_, pitches, label, tempered) => {
  const expected = Array.from({ length: 12 }, (_, index) => (tempered.includes(index) ? label : undefined));
  expect(viewOf(pitches).fifths.keys.map(({ fifth }) => fifth.comma)).toEqual(expected);
});

test("a chain of fifths is spelled, and holds 1/1 once", () => {
  const [links] = viewOf(chainOf(MEANTONE_FIFTH, -6, 19)).chain.rows;
  expect(links.map(({ name }) => name).join(" ")).toBe("G♭ D♭ A♭ E♭ B♭ F C G D A E B F♯ C♯ G♯ D♯ A♯ E♯ B♯");
  expect(links[6]).toEqual({ degree: 0, place: "0", name: "C", skipped: 0 });
});

test("a chain shows its gap", () => {
  const withoutA = chainOf(MEANTONE_FIFTH, -3, 12).toSpliced(8, 1);
  const gaps = viewOf(withoutA).chain.rows[0].filter(({ skipped }) => skipped > 0);
  expect(gaps).toMatchObject([{ name: "E", skipped: 1 }]);
});

test("a chain of another generator has no letters", () => {
  const [links] = viewOf(chainOf(271.427, 0, 9)).chain.rows;
  expect(links.map(({ name, place }) => name ?? place).join(" ")).toBe("0 +1 +2 +3 +4 +5 +6 +7 +8");
});
