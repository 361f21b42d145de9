import { RatioLensError } from "../../../math/errors";
import { malformed } from "../malformed";
import { readInterval, readNote } from "../pythagorean";
import { FIFTHS_BELOW_MIDS, MAX_NAMED_STEPS, requireNotatedEdo, stepsOf, type Edo, type Spelling } from "./spellings";

export interface EdoSteps {
  steps: number;
  edo: number;
}

/** The arrows, the name proper and the EDO of `vvM3\72`. Every text matches. */
const PARTS = /^([v^]*)([^\\]*)(?:\\(.*))?$/s;
/** The quality and the degree of `M3`, `~3` or `M-3`. */
const QUALITY_AND_DEGREE = /^([^\d-]*)(-?\d+)$/;
/** `22` */
const WHOLE_NUMBER = /^\d+$/;

/** `vM3\22` is 7\22, and `-vM3\22` is -7\22. */
export function readUpsAndDowns(name: string): EdoSteps {
  const descending = name.startsWith("-");
  const { arrows, body, size } = partsOf(descending ? name.slice(1) : name);
  const edo = edoOf(name, size);
  const steps = stepsOf(intervalOf(body, arrows, edo), edo);
  return withinRange(descending ? 0 - steps : steps, edo);
}

/** `vE4\22` is 7\22 above C4. */
export function readUpsAndDownsNote(name: string, tonic = "C4"): EdoSteps {
  const { arrows, body, size } = partsOf(name);
  const edo = edoOf(name, size);
  const steps = stepsOf({ ...readNote(body), arrows }, edo) - stepsOf(readTonic(tonic, edo.size), edo);
  return withinRange(steps, edo);
}

/** `D4`, `^D4` or `^D4\22`. */
export function readTonic(tonic: string, edo: number): Spelling {
  const { arrows, body, size } = partsOf(tonic);
  if (size !== undefined && size !== String(edo)) throw malformed(`The tonic ${tonic} is not a note of ${edo}-EDO.`);
  return { ...readNote(body), arrows };
}

function partsOf(name: string): { arrows: number; body: string; size: string | undefined } {
  const [, arrows = "", body = "", size] = PARTS.exec(name) ?? [];
  if (arrows.includes("^") && arrows.includes("v")) throw malformed(`The arrows of ${name} point both up and down.`);
  return { arrows: arrows.startsWith("v") ? -arrows.length : arrows.length, body, size };
}

function edoOf(name: string, size: string | undefined): Edo {
  if (size === undefined || !WHOLE_NUMBER.test(size)) throw malformed(`${name} must end in its EDO, as vM3\\22 does.`);
  return requireNotatedEdo(Number(size));
}

function intervalOf(body: string, arrows: number, edo: Edo): Spelling {
  const [, quality, degree] = QUALITY_AND_DEGREE.exec(body) ?? [];
  if (quality === undefined || degree === undefined)
    throw malformed("A degree must stand before the \\, as in vM3\\22.");
  if (quality === "" && arrows === 0) throw malformed(`The degree ${degree} needs a quality or an arrow before it.`);
  if (quality === "~") return midOf(Number(degree), arrows, edo);
  if (quality !== "" && quality !== "P") return { ...readInterval(body), arrows };

  const canBePerfect = [1, 4, 5].includes(Math.abs(Number(degree)) % 7) || Number(degree) === 0;
  if (canBePerfect) return { ...readInterval(`P${degree}`), arrows };
  if (edo.sharp === 0) return { ...readInterval(`M${degree}`), arrows };
  throw malformed(`The degree ${degree} is never perfect in ${edo.size}-EDO: it needs a quality such as M, m or ~.`);
}

function midOf(degree: number, arrows: number, edo: Edo): Spelling {
  const staffSteps = Math.abs(degree) - 1;
  const below = FIFTHS_BELOW_MIDS[(staffSteps % 7) - 1];
  if (below === undefined) throw malformed(`The degree ${degree} has no mid: ~ goes with 2 to 7, and their octaves.`);
  if (arrows === 0 && edo.sharp % 2 === 1) {
    throw malformed(`~${degree} lies between two steps of ${edo.size}-EDO: write ^~${degree} or v~${degree}.`);
  }
  // Turned downward, the upper neighbour of a mid becomes the lower.
  if (degree < 0) return { fifths: -(below + 7), staffSteps: -staffSteps, arrows, mid: true };
  return { fifths: below, staffSteps, arrows, mid: true };
}

function withinRange(steps: number, edo: Edo): EdoSteps {
  if (Math.abs(steps) <= MAX_NAMED_STEPS) return { steps, edo: edo.size };
  throw new RatioLensError("range", `Ups and downs reach at most ${MAX_NAMED_STEPS} steps.`);
}
