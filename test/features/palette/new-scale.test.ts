import { describe, expect, test } from "vitest";
import { parseScale } from "../../../server/src";
import { newScale } from "../../../server/src/features/palette/new-scale";
import { mistakesIn } from "../../support/documents";

const pitchesOf = (answers) => parseScale(newScale(answers).text).pitches.map((pitch) => pitch.text);
const own = (fifths) => ["fifths", "own", fifths];
const historical = (name) => ["fifths", name, newScale(["fifths", name]).question.initial];

// Pure fifths are 701.955001 cents, the syntonic comma 21.506290 and the Pythagorean 23.460010.
test.each([
  [["meantone", "1/4", "7", "1"], "193.156857 5/4 503.421572 696.578428 889.735285 1082.892142 2/1"],
  [["meantone", "1/3-comma", "other", "4", "0"], "189.572475 694.786238 5/3 2/1"],
  [["meantone", "1/12 P", "5", "0"], "200.000000 400.000000 700.000000 900.000000 2/1"],
  [["meantone", "696c", "other", "3", "0"], "192.000000 696.000000 2/1"],
  [["meantone", "0", "5", "1"], "9/8 4/3 3/2 27/16 2/1"],
  [historical("kirnberger3"), "256/243 193.156857 32/27 5/4 4/3 45/32 696.578428 128/81 889.735285 16/9 15/8 2/1"],
  [["productSet", "1.3.5.7", "2", "3"], "7/6 5/4 35/24 5/3 7/4 2/1"],
  [["productSet", "1 3 5 15", "2", "15"], "5/4 4/3 3/2 8/5 2/1"],
  [["productSet", "2, 3, 4, 5", "1", "4"], "5/4 3/2 2/1"],
  [["genus", "3 3 5", "1"], "9/8 5/4 45/32 3/2 15/8 2/1"],
  [["genus", "[335]", "3"], "5/4 4/3 3/2 5/3 15/8 2/1"],
  [["genus", "9 5", "3"], "5/4 4/3 3/2 5/3 15/8 2/1"],
])("%j", (answers, expected) => {
  const { text, caveats } = newScale(answers);
  expect(pitchesOf(answers).join(" ")).toBe(expected);
  expect([...caveats, ...mistakesIn(text, { settings: { targets: ["all"] } })]).toEqual([]);
});

test("a meantone starts from twelve notes, E♭ to G♯", () => {
  expect(newScale(["meantone", "1/4"]).question.initial).toBe("12");
  expect(newScale(["meantone", "1/4", "12"]).question.initial).toBe("3");
});

describe("a temperament by its fifths", () => {
  test.each([
    "C–G–D–A and B–F♯ less 1/4 Pythagorean comma",
    "c-g-d-a b-gb: 1/4p",
    "A-D-G-C rest; Cb-Gb rest",
    "C - G - D - A −0.25 PC, B-F# ?",
    "-1/4P, -1/4P, -1/4P, 0, 0, -1/4P, 0, 0, 0, 0, 0, pure",
    "-1/4P, -1/4P, -1/4P, 0, 0, -1/4P, 0, 0, 0, 0, 0",
  ])("%s is Werckmeister III", (fifths) => {
    expect(pitchesOf(own(fifths))).toEqual(pitchesOf(historical("werckmeister3")));
  });

  test("its file holds the recipe, and the fifth that closes the circle", () => {
    expect(newScale(own("C-G-D-A-E -1/4 S, F#-C# rest")).text).toContain(
      "! C-G-D-A-E less 1/4 syntonic comma\n! E-B-F# pure\n! F#-C# less 1 schisma\n! C#-G#-Eb-Bb-F-C pure\n",
    );
    // Eleven fifths of 697 cents leave 733 for the last.
    expect(newScale(own("Eb-Bb-F-C-G-D-A-E-B-F#-C#-G# -4.955c, G#-Eb wolf")).text).toContain("! G#-Eb plus 31.04");
  });

  test("a changed recipe loses its author's name", () => {
    expect(newScale(historical("vallotti")).text).toContain("Vallotti");
    expect(newScale(["fifths", "vallotti", "C-G-D rest"]).text).not.toContain("Vallotti");
  });

  test("every recipe offered suits every synth", () => {
    const { choices } = newScale(["fifths"]).question;
    expect(choices.map(({ value }) => newScale(historical(value)).caveats)).toEqual(choices.map(() => []));
  });
});

test.each([
  [["meantone", "quarter"], '"quarter"'],
  [["meantone", ""], "part of a comma"],
  [["meantone", "1/0"], "zero"],
  [["meantone", "500c"], "500.0 cents from pure"],
  [["meantone", "1/12 P", "other", "13", "0"], "returns to its start"],
  [own("C-G-D-A-E -1/4 S"), "1.954 cents too wide"],
  [own("C-G-D -1 P"), "23.460 cents too narrow"],
  [own("C-G-D -1/2"), "P (Pythagorean)"],
  [own("C-E -1 P"), "C-E is not a fifth"],
  [own("C-G-D -1/2 P, G-D 0"), "G-D is given twice"],
  [own("C-G"), "then an amount"],
  [own("0, 0, rest"), "this lists 3"],
  [own("C-G-D-A -90c, B-F# rest"), "from pure"],
  [["productSet", "3"], "at least two"],
  [["productSet", "1 3 -5"], '"-5"'],
  [["productSet", "1 3 5", "3"], "from 1 to 2"],
  [["productSet", "1 2 4", "2"], "one note only"],
  [["genus", "3/2"], '"3/2"'],
  [["genus", "3 5 7 11 13 17 19 23 29 31"], "1,000 notes"],
])("%j is refused", (answers, words) => expect(newScale(answers).error).toContain(words));
