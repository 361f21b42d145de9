import { expect, test } from "vitest";
import { accidentalOutlines } from "../../../scripts/bundle/accidentals";
import { scaleView } from "../../../server/src/features/view";
import { readSettings } from "../../../server/src/model/settings";
import { open, scl } from "../../support/documents";

const viewOf = (pitches, settings) => scaleView(open(scl(...pitches)).document.file, () => 0, readSettings(settings));
const noteOf = (pitch, settings) => viewOf([pitch, "2/1"], settings).pitches[1].note;

test.each([
  ["5/4", "C4", [0xe2c2], "E"],
  ["7/4", "C4", [0xe2de, 0xe260], "B"],
  ["11/8", "C4", [0xe2e3], "F"],
  ["128/125", "E4", [0xe2da], "F"],
])("%s over %s is engraved in Helmholtz-Ellis", (pitch, tonic, signs, letter) => {
  expect(noteOf(pitch, { notation: "heji", tonic }).engraved).toEqual({ signs, letter });
});

test("other systems, tempered pitches and four arrows are text", () => {
  for (const note of [
    noteOf("5/4", {}),
    noteOf("400.0", { notation: "heji" }),
    noteOf("625/512", { notation: "heji" }),
  ])
    expect(note).toEqual({ text: expect.stringMatching(/^[A-G]/) });
});

test("the caption says why there are no names", () => {
  expect(viewOf(["5/4", "2/1"], { notation: "none" }).namesCaption).toContain("ratioLens.notation");
});

test("every sign that a prime up to 47 needs has an outline", () => {
  const outlines = accidentalOutlines();
  const numbers = [5, 25, 125, 7, 49, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47];
  const { pitches } = viewOf([...numbers.flatMap((number) => [`${number}/32`, `32/${number}`]), "2/1"], {
    notation: "heji",
  });
  for (const sign of pitches.flatMap(({ note }) => note.engraved.signs))
    expect(outlines[sign].width).toBeGreaterThan(0);
});
