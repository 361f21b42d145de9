/** A sign's shape, in thousandths of an em, with y downward from its line of the staff. */
export interface Outline {
  path: string;
  left: number;
  width: number;
  middle: number;
}

/** By SMuFL code point. The build supplies it, from scripts/bundle/accidentals.ts. */
declare const ACCIDENTAL_OUTLINES: Record<number, Outline>;

/** Pixels to a unit of an outline: large enough to count a sign's arrows. */
const SCALE = 0.022;
const GAP = 1.5;

/** The signs in a row from x = 0, each centred on y = 0. */
export function rowOfSigns(codes: number[]): { signs: { path: string; transform: string }[]; width: number } {
  let x = 0;
  const signs = codes.map((code) => {
    const { path, left, width, middle } = ACCIDENTAL_OUTLINES[code]!;
    const transform = `translate(${x.toFixed(2)}) scale(${SCALE}) translate(${-left} ${-middle})`;
    x += width * SCALE + GAP;
    return { path, transform };
  });
  return { signs, width: x };
}
