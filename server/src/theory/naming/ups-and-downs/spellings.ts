import { RatioLensError } from "../../../math/errors";

/** Far past any EDO whose names fit on a line, and low enough for its fifth to round correctly. */
const MAX_NAMED_EDO = 1_000_000;
/** Keeps all arithmetic on steps and degrees exact. */
export const MAX_NAMED_STEPS = 1_000_000_000;

/** An EDO with its fifth and its sharp, in steps. */
export interface Edo {
  size: number;
  fifth: number;
  sharp: number;
}

/** A place on the chain of fifths and on the staff, moved by arrows (up is positive). */
export interface Spelling {
  /** Of a mid, the lower of the two intervals that it lies between. */
  fifths: number;
  staffSteps: number;
  arrows: number;
  mid?: boolean;
}

/** Undefined where the fifth is flatter than 4\7 or sharper than 3\5, since practice there is disputed. */
export function notatedEdo(size: number): Edo | undefined {
  if (!Number.isInteger(size) || size < 1 || size > MAX_NAMED_EDO) return undefined;
  const fifth = Math.round(size * Math.log2(1.5));
  const sharp = 7 * fifth - 4 * size;
  return sharp < 0 || 5 * fifth > 3 * size ? undefined : { size, fifth, sharp };
}

export function requireNotatedEdo(size: number): Edo {
  const edo = notatedEdo(size);
  if (edo) return edo;
  if (size < 1 || size > MAX_NAMED_EDO) {
    throw new RatioLensError("range", `Ups and downs need an EDO from 1 to ${MAX_NAMED_EDO}.`);
  }
  throw new RatioLensError("range", `${size}-EDO has no agreed ups and downs: its fifth is outside 4\\7 to 3\\5.`);
}

export function stepsOf({ fifths, staffSteps, arrows, mid }: Spelling, edo: Edo): number {
  const octaves = (staffSteps - 4 * fifths) / 7;
  const plain = fifths * edo.fifth + octaves * edo.size;
  if (!mid) return plain + arrows;
  // From between two steps, the first arrow only reaches the next.
  const middle = plain + edo.sharp / 2;
  return arrows > 0 ? Math.floor(middle) + arrows : Math.ceil(middle) + arrows;
}

/** The spellings of a step with the fewest arrows, by degree. A negative step lies in a lower octave. */
export function spellingsOf(steps: number, edo: Edo, { mids }: { mids: boolean }): Spelling[] {
  const octaves = Math.floor(steps / edo.size);
  const step = steps - octaves * edo.size;
  const plain = withFewestArrows(plainIntervals(edo).map((interval) => aimedAt(step, interval, edo)));
  const middles = mids && edo.sharp > 0 ? withFewestArrows(midsAimedAt(step, edo)) : [];
  const midsWin = middles.length > 0 && fewestArrows(middles) < fewestArrows(plain);
  const best = midsWin ? middles : plain.map((spelling) => tradeArrowsForSharps(spelling, edo));
  return best
    .sort((a, b) => a.staffSteps - b.staffSteps || b.arrows - a.arrows)
    .map((spelling) => ({ ...spelling, staffSteps: spelling.staffSteps + 7 * octaves }));
}

/** The fifths of m2, m3, P4, d5, m6 and m7: each is half a sharp below its degree's mid. */
export const FIFTHS_BELOW_MIDS = [-5, -3, -1, -6, -4, -2];

function plainIntervals(edo: Edo): Spelling[] {
  const pentatonic = 5 * edo.fifth === 3 * edo.size;
  const reach = pentatonic ? 4 : 6;
  const [first, last] = edo.sharp === 0 ? [-1, 5] : [-reach, reach];
  const chain = Array.from({ length: last - first + 1 }, (_, index) => withinOctave(first + index));
  return [...chain, { fifths: 0, staffSteps: 7, arrows: 0 }];
}

function withinOctave(fifths: number): Spelling {
  return { fifths, staffSteps: (((4 * fifths) % 7) + 7) % 7, arrows: 0 };
}

function aimedAt(step: number, interval: Spelling, edo: Edo): Spelling {
  return { ...interval, arrows: step - stepsOf(interval, edo) };
}

function midsAimedAt(step: number, edo: Edo): Spelling[] {
  return FIFTHS_BELOW_MIDS.map(withinOctave).map((below) => {
    const distance = step - stepsOf(below, edo) - edo.sharp / 2;
    return { ...below, mid: true, arrows: Math.sign(distance) * Math.ceil(Math.abs(distance)) };
  });
}

function fewestArrows(spellings: Spelling[]): number {
  return Math.min(...spellings.map(({ arrows }) => Math.abs(arrows)));
}

function withFewestArrows(spellings: Spelling[]): Spelling[] {
  const fewest = fewestArrows(spellings);
  return spellings.filter(({ arrows }) => Math.abs(arrows) === fewest);
}

/** Leaves at most half a sharp's worth of arrows. */
function tradeArrowsForSharps(spelling: Spelling, { sharp }: Edo): Spelling {
  if (sharp === 0) return spelling;
  const sharps = Math.sign(spelling.arrows) * Math.ceil(Math.abs(spelling.arrows) / sharp - 0.5);
  return { ...spelling, fifths: spelling.fifths + 7 * sharps, arrows: spelling.arrows - sharp * sharps };
}
