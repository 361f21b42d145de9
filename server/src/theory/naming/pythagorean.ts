import { RatioLensError } from "../../math/errors";

interface Place {
  fifths: number;
  staffSteps: number;
}

const BY_FIFTHS = "FCGDAEB";
const BY_STEPS = "CDEFGAB";
const SHARPS: Record<string, number> = { "#": 1, "♯": 1, x: 2, "𝄪": 2, b: -1, "♭": -1, "𝄫": -2, "♮": 0 };
/** `M3`, `AA-4` */
const INTERVAL = /^([PMm]|A+|d+)(-?)(\d{1,12})$/;
/** `Eb4`, `F♯` */
const NOTE = /^([A-G])([#♯x𝄪b♭𝄫♮]*)(-?\d{1,12})?$/u;

export function qualityOf(fifths: number): string {
  if (fifths > 5) return "A".repeat(Math.floor((fifths + 1) / 7));
  if (fifths < -5) return "d".repeat(Math.floor((1 - fifths) / 7));
  if (Math.abs(fifths) <= 1) return "P";
  return fifths > 0 ? "M" : "m";
}

export function noteName(fifths: number, staffSteps: number): string {
  const sharps = Math.floor((fifths + 1) / 7);
  const accidentals = (sharps > 0 ? "#" : "b").repeat(Math.abs(sharps));
  return `${BY_FIFTHS.charAt(fifths + 1 - 7 * sharps)}${accidentals}${4 + Math.floor(staffSteps / 7)}`;
}

export function spokenDegree(degree: number): string {
  if (degree === 1) return "1sn";
  if (degree === 8) return "8ve";
  const teen = Math.floor(degree / 10) % 10 === 1;
  return `${degree}${teen ? "th" : (["th", "st", "nd", "rd"][degree % 10] ?? "th")}`;
}

export function readInterval(name: string): Place {
  const [, quality, minus, degree] = INTERVAL.exec(name) ?? [];
  if (!quality) throw new RatioLensError("syntax", `${name} is not a quality (P, M, m, A or d) and a degree.`);
  const staffSteps = Number(degree) - 1;
  if (staffSteps < 0) throw new RatioLensError("syntax", "There is no degree 0: the unison is 1.");
  const natural = BY_FIFTHS.indexOf(BY_STEPS.charAt(staffSteps % 7)) - 1;
  const sharpsToTry = [0, -1, quality.length, -quality.length, -quality.length - 1];
  const fifths = sharpsToTry.map((sharps) => natural + 7 * sharps).find((tried) => qualityOf(tried) === quality);
  if (fifths === undefined)
    throw new RatioLensError("syntax", `The degree ${degree} cannot have the quality ${quality}.`);
  return minus ? { fifths: -fifths, staffSteps: -staffSteps } : { fifths, staffSteps };
}

export function readNote(name: string): Place {
  const [, letter, accidentals = "", octave = "4"] = NOTE.exec(name) ?? [];
  if (!letter) throw new RatioLensError("syntax", `${name} is not a letter from A to G, accidentals and an octave.`);
  const sharps = Array.from(accidentals).reduce((sum, sign) => sum + (SHARPS[sign] ?? 0), 0);
  return {
    fifths: BY_FIFTHS.indexOf(letter) - 1 + 7 * sharps,
    staffSteps: BY_STEPS.indexOf(letter) + 7 * (Number(octave) - 4),
  };
}
