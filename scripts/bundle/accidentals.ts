import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "opentype.js";
import type { Outline } from "../../client/src/view/accidentals";
import { projectRoot } from "../shell";

export const SOURCE_FONT = "node_modules/@vexflow-fonts/bravura/bravura.otf";

/** The licence reserves the source's name, so the subset has its own. */
export const SUBSET_NOTICE =
  "Ratio Lens Accidentals, the outlines in view.js, is a subset of @vexflow-fonts/bravura, under its licence, which is given above.";

/** SMuFL's ordinary accidentals, and its two blocks for Helmholtz-Ellis. */
const RANGES = [
  [0xe260, 0xe264],
  [0xe2c0, 0xe2ed],
  [0xee50, 0xee59],
] as const;

/** By code point. Outlines, unlike an embedded font, show in every program that opens a saved SVG. */
export function accidentalOutlines(): Record<number, Outline> {
  const font = parse(new Uint8Array(readFileSync(join(projectRoot, SOURCE_FONT))).buffer);
  const outlines: Record<number, Outline> = {};
  for (const [first, last] of RANGES) {
    for (let code = first; code <= last; code++) {
      const glyph = font.charToGlyph(String.fromCodePoint(code));
      if (glyph.index === 0) throw new Error(`${SOURCE_FONT} lacks U+${code.toString(16)}.`);
      const path = glyph.getPath(0, 0, font.unitsPerEm);
      const { x1, x2, y1, y2 } = path.getBoundingBox();
      const [left, right, top, bottom] = [Math.floor(x1), Math.ceil(x2), Math.floor(y1), Math.ceil(y2)];
      outlines[code] = { path: path.toPathData(0), left, width: right - left, middle: (top + bottom) / 2 };
    }
  }
  return outlines;
}
