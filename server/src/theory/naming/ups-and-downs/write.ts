import { ifShort } from "../length";
import { noteName, qualityOf, spokenDegree } from "../pythagorean";
import { readTonic } from "./read";
import { MAX_NAMED_STEPS, notatedEdo, spellingsOf, type Edo, type Spelling } from "./spellings";

const SPOKEN_QUALITIES: Record<string, string> = {
  P: "perfect",
  M: "major",
  m: "minor",
  "~": "mid",
  A: "aug",
  d: "dim",
};
const SPOKEN_COUNTS = ["", "", "double-", "triple-"];

/** The names of a step of an EDO, by degree: 7\22 is `vM3\22`. Empty where there is none. */
export function upsAndDowns(steps: number, edo: number): string[] {
  const sign = steps < 0 ? "-" : "";
  return namesOf(Math.abs(steps), edo, { mids: true }, (spelling, notated) => {
    return `${sign}${arrowsOf(spelling.arrows)}${shownQuality(spelling, notated)}${spelling.staffSteps + 1}\\${edo}`;
  });
}

/** The notes that lie so many steps above the tonic: 7\22 is `vE4\22`. The tonic may have arrows of its own. */
export function upsAndDownsNote(steps: number, edo: number, tonic = "C4"): string[] {
  const root = readTonic(tonic, edo);
  return namesOf(steps, edo, { mids: false }, ({ fifths, staffSteps, arrows }) => {
    return `${arrowsOf(root.arrows + arrows)}${noteName(root.fifths + fifths, root.staffSteps + staffSteps)}\\${edo}`;
  });
}

/** The names as they are said: 7\22 is a `downmajor 3rd`. */
export function upsAndDownsSpoken(steps: number, edo: number): string[] {
  const direction = steps < 0 ? "descending " : "";
  return namesOf(Math.abs(steps), edo, { mids: true }, (spelling, notated) => {
    const kind = spokenArrows(spelling.arrows) + spokenQuality(shownQuality(spelling, notated));
    return `${direction}${kind.trimEnd()} ${spokenDegree(spelling.staffSteps + 1)}`;
  });
}

function namesOf(
  steps: number,
  size: number,
  options: { mids: boolean },
  write: (spelling: Spelling, edo: Edo) => string,
): string[] {
  const edo = notatedEdo(size);
  if (!edo || !Number.isInteger(steps) || Math.abs(steps) > MAX_NAMED_STEPS) return [];
  const names = spellingsOf(steps, edo, options).map((spelling) => write(spelling, edo));
  return names.filter(ifShort);
}

function arrowsOf(count: number): string {
  return (count > 0 ? "^" : "v").repeat(Math.abs(count));
}

function shownQuality({ fifths, arrows, mid }: Spelling, edo: Edo): string {
  if (mid) return "~";
  // Where a sharp is no step, major and minor are the same interval.
  const quality = edo.sharp === 0 ? "P" : qualityOf(fifths);
  return quality === "P" && arrows !== 0 ? "" : quality;
}

function spokenArrows(arrows: number): string {
  if (arrows === 0) return "";
  const direction = arrows > 0 ? "up" : "down";
  const count = Math.abs(arrows);
  return count === 1 ? direction : `${SPOKEN_COUNTS[count] ?? `${count}-`}${direction} `;
}

function spokenQuality(quality: string): string {
  const word = SPOKEN_QUALITIES[quality.charAt(0)] ?? "";
  return quality.length > 1 ? `${quality.length}-${word}` : word;
}
