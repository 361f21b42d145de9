import { COMMAS, PURE_FIFTH, amountInWords, shareNear, temperedPitch, temperingOf, type Share } from "./commas";
import type { FifthsRecipe, MeantPitch, Tempering } from "./recipe";
import { modulo, offGrid, type Shape } from "./shape";

/** `shares` are the twelve fifths upward from 1/1, without the one that closes the circle. */
export function fifthsRecipe(shares: (Share | undefined)[], shape: Shape): FifthsRecipe {
  const closing = shares.indexOf(undefined);
  const rest = shares.reduce((left, share) => left - (share?.cents ?? 0), -COMMAS.Pythagorean.cents);
  const closer = shareNear(rest, 1e-9, 48);
  const fifths = shares.map((share) => share ?? closer).map((share) => share && temperingOf(share));
  const pitches = shape.pitches.map(({ interval }) => {
    const key = shape.classes.findIndex((cents) => Math.abs(offGrid(interval.cents - cents, 1200)) < 1.5);
    return pitchAt((7 * key) % 12, fifths, closing, interval.cents);
  });
  return { kind: "fifths", summary: summaryOf(fifths, rest), pitches, fifths };
}

const NOTES = ["C", "G", "D", "A", "E", "B", "F♯", "C♯", "G♯", "E♭", "B♭", "F"];
const NUMBERS = ["one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven", "twelve"];

/** With more sizes of tempered fifth than this, a line has no room for their places. */
const MOST_SIZES_PLACED = 3;

/** Where every fifth has a name, a note can be reached either way round, and the shorter telling is taken. */
function pitchAt(place: number, fifths: (Tempering | undefined)[], closing: number, near: number): MeantPitch {
  const ways: MeantPitch[] = [];
  const named = (some: (Tempering | undefined)[]): Tempering[] => some.filter((fifth) => fifth !== undefined);
  if (fifths[closing] || place <= closing) ways.push(temperedPitch(place, named(fifths.slice(0, place)), near));
  if (fifths[closing] || place > closing) {
    const undone = named(fifths.slice(place)).map(({ comma, amount }) => ({ comma, amount: amount.negate() }));
    ways.push(temperedPitch(place - 12, undone, near));
  }
  return ways.reduce((best, way) => (way.meant!.length < best.meant!.length ? way : best));
}

/** "four fifths narrowed by 1/4 Pythagorean comma (C–G–D–A, B–F♯), eight pure" */
function summaryOf(fifths: (Tempering | undefined)[], rest: number): string {
  const groups = new Map<string, number[]>();
  fifths.forEach((fifth, place) => {
    if (!fifth || fifth.amount.sign === 0) return;
    const how = `${fifth.amount.sign < 0 ? "narrowed" : "widened"} by ${amountInWords(fifth)}`;
    groups.set(how, [...(groups.get(how) ?? []), place]);
  });
  const where = (places: number[]): string => (groups.size > MOST_SIZES_PLACED ? "" : ` (${runsOf(places)})`);
  const clauses = [...groups]
    .sort(([, a], [, b]) => b.length - a.length)
    .map(([how, places]): [number, string] => [places.length, how + where(places)]);
  const pure = fifths.filter((fifth) => fifth?.amount.sign === 0).length;
  if (pure > 0) clauses.push([pure, "pure"]);
  const closing = fifths.indexOf(undefined);
  if (closing >= 0) clauses.push([1, `of ${(PURE_FIFTH + rest).toFixed(1)}¢ to close the circle${where([closing])}`]);
  const noun = clauses[0]![0] === 1 ? " fifth" : " fifths";
  return clauses.map(([count, how], index) => `${NUMBERS[count - 1]}${index === 0 ? noun : ""} ${how}`).join(", ");
}

/** Neighbouring fifths as one run of notes, taking 1/1 as C. */
function runsOf(places: number[]): string {
  const starts = places.filter((place) => !places.includes(modulo(place - 1, 12)));
  const runs = (starts.length > 0 ? starts : [0]).map((start) => {
    const notes = [NOTES[start]];
    for (let place = start; places.includes(place % 12) && place < start + 12; place++) {
      notes.push(NOTES[(place + 1) % 12]);
    }
    return notes.join("–");
  });
  return runs.join(", ");
}
