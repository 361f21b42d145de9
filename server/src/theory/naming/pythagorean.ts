import { malformed } from "./malformed";

interface Place {
  fifths: number;
  staffSteps: number;
}

const BY_FIFTHS = "FCGDAEB";
export const LETTERS = "CDEFGAB";
export const SHARPS: Record<string, number> = { "#": 1, "♯": 1, x: 2, "𝄪": 2, b: -1, "♭": -1, "𝄫": -2, "♮": 0 };
/** `M3`, `AA-4` */
const INTERVAL = /^([PMm]|A+|d+)(-?)(\d{1,12})$/;
/** `Eb4`, `F♯` */
const NOTE = /^([A-G])([#♯x𝄪b♭𝄫♮]*)(-?\d{1,12})?$/u;

/** Of the note so many fifths above C. Flats count below zero. */
export function sharpsOf(fifths: number): number {
  return Math.floor((fifths + 1) / 7);
}

export function qualityOf(fifths: number): string {
  if (fifths > 5) return "A".repeat(sharpsOf(fifths));
  if (fifths < -5) return "d".repeat(sharpsOf(-fifths));
  if (Math.abs(fifths) <= 1) return "P";
  return fifths > 0 ? "M" : "m";
}

export function noteName(fifths: number, staffSteps: number): string {
  const sharps = sharpsOf(fifths);
  const accidentals = (sharps > 0 ? "#" : "b").repeat(Math.abs(sharps));
  const letter = BY_FIFTHS.charAt(fifths + 1 - 7 * sharps);
  const octave = 4 + Math.floor(staffSteps / 7);
  return `${letter}${accidentals}${octave}`;
}

/** `3rd`, `8ve`, `-2nd` */
export function spokenDegree(degree: number): string {
  const size = Math.abs(degree);
  if (size === 1) return `${degree}sn`;
  if (size === 8) return `${degree}ve`;
  const isTeen = Math.floor(size / 10) % 10 === 1;
  const ending = isTeen ? undefined : ["th", "st", "nd", "rd"][size % 10];
  return `${degree}${ending ?? "th"}`;
}

export function readInterval(name: string): Place {
  const [, quality, minus, degree] = INTERVAL.exec(name) ?? [];
  if (!quality) throw malformed(`${name} is not a quality (P, M, m, A or d) and a degree.`);
  const staffSteps = Number(degree) - 1;
  if (staffSteps < 0) throw malformed("There is no degree 0: the unison is 1.");
  const natural = BY_FIFTHS.indexOf(LETTERS.charAt(staffSteps % 7)) - 1;
  const sharpsToTry = [0, -1, quality.length, -quality.length, -quality.length - 1];
  const fifths = sharpsToTry.map((sharps) => natural + 7 * sharps).find((tried) => qualityOf(tried) === quality);
  if (fifths === undefined) throw malformed(`The degree ${degree} cannot have the quality ${quality}.`);
  return minus ? { fifths: -fifths, staffSteps: -staffSteps } : { fifths, staffSteps };
}

export function readNote(name: string): Place {
  const [, letter, accidentals = "", octave = "4"] = NOTE.exec(name) ?? [];
  if (!letter) throw malformed(`${name} is not a letter from A to G, accidentals and an octave.`);
  const sharps = Array.from(accidentals).reduce((sum, sign) => sum + (SHARPS[sign] ?? 0), 0);
  return {
    fifths: BY_FIFTHS.indexOf(letter) - 1 + 7 * sharps,
    staffSteps: LETTERS.indexOf(letter) + 7 * (Number(octave) - 4),
  };
}
