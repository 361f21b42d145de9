import { Fraction } from "../../math/fraction";
import { COMMAS, PURE_FIFTH, shareNear, temperingInWords, temperingOf, type Share } from "./commas";
import type { FifthsRecipe, MeantPitch, Tempering } from "./recipe";
import { modulo, offGrid, type Shape } from "./shape";
import { temperedPitch } from "./tempered-pitch";

/** `shares` are the twelve fifths upward from 1/1, without those that close the circle. */
export function fifthsRecipe(shares: (Share | undefined)[], shape: Shape): FifthsRecipe {
  const rest = closingCents(shares);
  const closer = shareNear(rest, 1e-9, 48);
  const fifths = shares.map((share) => share ?? closer).map((share) => share && temperingOf(share));
  const closing = closingTemperings(fifths);
  const circle = fifths.map((fifth) => (fifth ? [fifth] : closing));
  const pitches = shape.pitches.map(({ interval }) => {
    const key = shape.classes.findIndex((cents) => Math.abs(offGrid(interval.cents - cents, 1200)) < 1.5);
    return pitchAt((7 * key) % 12, circle, interval.cents);
  });
  return { kind: "fifths", summary: summaryOf(fifths, rest), pitches, fifths };
}

/** How much wider than pure each closing fifth is. */
export function closingCents(shares: (Share | undefined)[]): number {
  const rest = shares.reduce((left, share) => left - (share?.cents ?? 0), -COMMAS.Pythagorean.cents);
  return rest / shares.filter((share) => !share).length;
}

const NOTES = ["C", "G", "D", "A", "E", "B", "F♯", "C♯", "G♯", "E♭", "B♭", "F"];
const NUMBERS = ["one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven", "twelve"];

/** With more sizes of tempered fifth than this, a line has no room for their places. */
const MOST_SIZES_PLACED = 3;
/** With more than this, it has none for the sizes either, which the picture shows. */
const MOST_SIZES_TOLD = 4;

/** `closingCents`, exactly: a part of the Pythagorean comma, less that part of each named fifth's tempering. */
function closingTemperings(fifths: (Tempering | undefined)[]): Tempering[] {
  const named = fifths.filter((fifth) => fifth !== undefined);
  if (named.length === 12) return [];
  const part = Fraction.of(-1n, BigInt(12 - named.length));
  const owed: Tempering[] = [{ comma: "Pythagorean", amount: Fraction.ONE }, ...named];
  return owed.map(({ comma, amount }) => ({ comma, amount: amount.mul(part) }));
}

/** A note can be reached either way round the circle, and the shorter telling is taken. */
function pitchAt(place: number, circle: Tempering[][], near: number): MeantPitch {
  const before = circle.slice(0, place).flat();
  const after = circle.slice(place).flat();
  const undone = after.map(({ comma, amount }) => ({ comma, amount: amount.negate() }));
  const up = temperedPitch(place, before, near);
  const down = temperedPitch(place - 12, undone, near);
  return down.meant!.length < up.meant!.length ? down : up;
}

/** "four fifths narrowed by 1/4 Pythagorean comma (C–G–D–A, B–F♯), eight pure" */
function summaryOf(fifths: (Tempering | undefined)[], rest: number): string {
  const groups = placesByTempering(fifths);
  if (groups.size > MOST_SIZES_TOLD) {
    return `a circle of fifths, tempered by ${NUMBERS[groups.size - 1]} different parts of a comma`;
  }
  const where = (places: number[]): string => (groups.size > MOST_SIZES_PLACED ? "" : ` (${runsOf(places)})`);
  const clauses = Array.from(groups, ([how, places]) => ({ count: places.length, how: how + where(places) }));
  clauses.sort((a, b) => b.count - a.count);

  const pure = fifths.filter((fifth) => fifth?.amount.sign === 0).length;
  if (pure > 0) clauses.push({ count: pure, how: "pure" });
  const closing = [...fifths.keys()].filter((place) => !fifths[place]);
  if (closing.length > 0) {
    const size = (PURE_FIFTH + rest).toFixed(1);
    clauses.push({ count: closing.length, how: `of ${size}¢ to close the circle${where(closing)}` });
  }

  const noun = clauses[0]!.count === 1 ? " fifth" : " fifths";
  return clauses.map(({ count, how }, index) => `${NUMBERS[count - 1]}${index === 0 ? noun : ""} ${how}`).join(", ");
}

/** The places of the tempered fifths, under the words for how they are tempered. */
function placesByTempering(fifths: (Tempering | undefined)[]): Map<string, number[]> {
  const groups = new Map<string, number[]>();
  for (const [place, fifth] of fifths.entries()) {
    if (!fifth || fifth.amount.sign === 0) continue;
    const how = temperingInWords(fifth);
    groups.set(how, [...(groups.get(how) ?? []), place]);
  }
  return groups;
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
