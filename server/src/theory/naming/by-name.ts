import type { Fraction } from "../../math/fraction";
import { Interval } from "../../math/interval";
import { RatioLensError } from "../../math/errors";
import { edoStep } from "../scale/edo";
import { SYSTEMS } from "./index";
import { malformed } from "./malformed";
import type { Names, NamingSystem } from "./system";
import { readUpsAndDownsNote } from "./ups-and-downs";

export type NoteSystem = "fjs" | "heji" | "johnston";

/** 5/4 is `M3^5`. Like the functions below, it gives undefined where the system has no name. */
export function fjs(ratio: Fraction): string | undefined {
  return namesOf("fjs", "intervals").write(ratio);
}

/** 5/4 is `E4^5`. The tonic is a note of the same system. */
export function fjsNote(ratio: Fraction, tonic: string = "C4"): string | undefined {
  return writeNote("fjs", ratio, tonic);
}

/** 5/4 is `M3_5h`. */
export function heji(ratio: Fraction): string | undefined {
  return namesOf("heji", "intervals").write(ratio);
}

/** 5/4 is `E4_5h`. */
export function hejiNote(ratio: Fraction, tonic: string = "C4"): string | undefined {
  return writeNote("heji", ratio, tonic);
}

/** 21/16 is `F4[7]+`. */
export function johnston(ratio: Fraction, tonic: string = "C4"): string | undefined {
  return writeNote("johnston", ratio, tonic);
}

/** 5/4 is `y3`. */
export function color(ratio: Fraction): string | undefined {
  return namesOf("color", "intervals").write(ratio);
}

/** The interval from the tonic to a note. The marks tell the system, except Johnston's, whose plain letters differ. */
export function note(name: string, tonic: string = "C4", system?: NoteSystem): Interval {
  if (!system && UPS_AND_DOWNS_SIGN.test(name)) {
    const { steps, edo } = readUpsAndDownsNote(name, tonic);
    return edoStep(steps, edo);
  }
  if (!system && JOHNSTON_SIGN.test(name))
    throw malformed("Brackets, + and - are Johnston's signs. To read them, add system=johnston.");
  const notes = namesOf(system ?? systemByMarks(name + tonic), "notes");
  return Interval.fromRatio(notes.read(name).div(notes.read(tonic)));
}

/** Each prime of Helmholtz-Ellis ends in `h`. A name without marks is the same in both. */
export function systemByMarks(name: string): "fjs" | "heji" {
  return HEJI_SIGN.test(name) ? "heji" : "fjs";
}

export function namesOf(id: NamingSystem["id"], what: "intervals" | "notes"): Names {
  const names = SYSTEMS.find((system) => system.id === id)?.[what];
  if (names) return names;
  throw new RatioLensError("range", `There are no ${what} in a system called ${id}.`);
}

/** The `5h` of `E4_5h` */
const HEJI_SIGN = /\dh/;
/** `vE4`, `E4\22` */
const UPS_AND_DOWNS_SIGN = /^[\^v]|\\/;
/** `F4[7]`, `A4+`, `G4-` */
const JOHNSTON_SIGN = /\[|[-+]$/;

export function writeNote(system: NamingSystem["id"], ratio: Fraction, tonic: string): string | undefined {
  const notes = namesOf(system, "notes");
  return notes.write(ratio.mul(notes.read(tonic)));
}
