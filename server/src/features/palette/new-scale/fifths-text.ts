import { quoted } from "../../../math/decimal";
import { RatioLensError } from "../../../math/errors";
import { Fraction } from "../../../math/fraction";
import { PURE, centsOff, leftToClose, scaleOffset, type Offset } from "../../../theory/scale/temper";
import { readTempering, requireFifth } from "./tempering";

export const CIRCLE = ["C", "G", "D", "A", "E", "B", "F#", "C#", "G#", "Eb", "Bb", "F"];

/** Twelve fifths upward from C: by name, as in `C-G-D-A -1/4 P, B-F# rest`, or as a list of all their amounts. */
export function readFifths(text: string): Offset[] {
  const spaced = text.replace(BLANKS, " ");
  const items = spaced
    .split(BETWEEN_ITEMS)
    .map((item) => item.trim())
    .filter(Boolean);
  const hasNames = items.some((item) => NAMED.test(item));
  return close(hasNames ? readNamed(items) : readListed(items));
}

type Amount = Offset | "rest";

/** The gap in "C-G   -1/4 P". */
const BLANKS = /\s+/g;
/** The comma of "C-G -1/4 P, G-D rest". */
const BETWEEN_ITEMS = /[,;]/;
/** The dash of "C-G" or "C – G". */
const BETWEEN_NOTES = / ?[-–] ?/;
/** "F#" or "E♭" */
const NOTE = "[A-G](?:#|♯|b|♭)?";
/** "C-G-D" */
const CHAIN = `${NOTE}(?:${BETWEEN_NOTES.source}${NOTE})+`;
/** Each of the two in "C-G-D B-F#". */
const CHAINS = new RegExp(CHAIN, "gi");
/** The word in "C-G-D and B-F#", whose first letter is no note. */
const AND = / and /gi;
/** "C-G-D and B-F#: -1/4 P" */
const NAMED = new RegExp(`^(?<chains>${CHAIN}(?: (?:and )?${CHAIN})*)[: ]*(?<amount>.*)$`, "i");

/** What twelve amounts in cents can miss by through rounding alone, at three decimals. */
const CLOSING_CENTS = 0.006;

function readNamed(items: string[]): Amount[] {
  const amounts = new Map<number, Amount>();
  for (const item of items) {
    const { chains, amount } = NAMED.exec(item)?.groups ?? {};
    if (!chains || !amount) {
      throw new RatioLensError("syntax", `In ${quoted(item)}: give notes and then an amount, as in C-G-D -1/4 P.`);
    }
    const eachChain = chains.replace(AND, " ").match(CHAINS)!;
    for (const place of eachChain.flatMap(fifthsOf)) {
      if (amounts.has(place)) {
        throw new RatioLensError("syntax", `The fifth ${CIRCLE[place]}-${CIRCLE[(place + 1) % 12]} is given twice.`);
      }
      amounts.set(place, readAmount(amount));
    }
  }
  return CIRCLE.map((_, place) => amounts.get(place) ?? PURE);
}

function readListed(items: string[]): Amount[] {
  if (items.length === 12) return items.map(readAmount);
  if (items.length === 11) return [...items.map(readAmount), "rest"];
  const advice = "Name the fifths, as in C-G-D -1/4 P, or list all twelve upward from C, with commas between";
  throw new RatioLensError("syntax", `${advice}; this lists ${items.length}.`);
}

function readAmount(text: string): Amount {
  return ["rest", "wolf", "?"].includes(text.toLowerCase()) ? "rest" : readTempering(text);
}

/** The places in the circle of a chain's fifths. It may run in either direction. */
function fifthsOf(chain: string): number[] {
  const notes = chain.split(BETWEEN_NOTES);
  return notes.slice(1).map((note, index) => {
    const [from, to] = [placeOf(notes[index]!), placeOf(note)];
    if ((from + 1) % 12 === to) return from;
    if ((to + 1) % 12 === from) return to;
    throw new RatioLensError("syntax", `${notes[index]}-${note} is not a fifth. The circle is ${CIRCLE.join("-")}.`);
  });
}

function placeOf(note: string): number {
  const natural = CIRCLE.indexOf(note[0]!.toUpperCase());
  if (note.length === 1) return natural;
  const fifthsUp = "#♯".includes(note[1]!) ? 7 : 5;
  return (natural + fifthsUp) % 12;
}

function close(amounts: Amount[]): Offset[] {
  const given = amounts.filter((amount) => amount !== "rest");
  const left = leftToClose(given);
  if (given.length < 12) {
    const share = requireFifth(scaleOffset(left, Fraction.of(1n, BigInt(12 - given.length))));
    return amounts.map((amount) => (amount === "rest" ? share : amount));
  }
  const missed = centsOff(left);
  if (Math.abs(missed) <= CLOSING_CENTS) return given;
  const fault = `Together the fifths are ${Math.abs(missed).toFixed(3)} cents too ${missed < 0 ? "wide" : "narrow"}`;
  throw new RatioLensError("range", `${fault} to close the circle. Let one take that up, as in: G#-Eb rest.`);
}
