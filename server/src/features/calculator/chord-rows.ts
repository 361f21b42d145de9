import { Fraction } from "../../math/fraction";
import type { Settings } from "../../model/settings";
import type { Expression } from "../../notation/expression/syntax";
import type { Row } from "../../protocol";
import { termsRow } from "./terms-row";

/** Each note over the first, with its step from the one before. */
export function chordRows(notes: Fraction[], settings: Settings): Row[] {
  return notes.map((note, index) => {
    const row = termsRow(note.div(notes[0]!), settings);
    return { ...row, detail: index > 0 ? `step ${note.div(notes[index - 1]!).toString()}` : undefined };
  });
}

/** The chord in its smallest whole numbers, unless it was typed so or they are too long to be of use. */
export function wholeNumberRow(notes: Fraction[], typed: Expression): Row[] {
  const overFirst = notes.map((note) => note.div(notes[0]!));
  let first = Fraction.ONE;
  for (const note of overFirst) {
    first = first.mul(Fraction.of(note.mul(first).q));
    if (first.p > LARGEST_FIRST_TERM) return [];
  }
  const terms = overFirst.map((note) => String(note.mul(first).p));
  const isAsTyped =
    typed.kind === "segment" ||
    (typed.kind === "colons" && typed.parts.every((part, i) => part.kind === "number" && part.text === terms[i]));
  return isAsTyped ? [] : [{ text: terms.join(":"), label: "chord" }];
}

const LARGEST_FIRST_TERM = 10n ** 9n;
