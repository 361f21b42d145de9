import { orUndefined } from "../../math/errors";
import type { Fraction } from "../../math/fraction";
import { justNoteName, noteNamer, systemOf, tonicProblem } from "../../model/note-names";
import type { Settings } from "../../model/settings";
import type { Site } from "../../model/site";
import { edoOf } from "../../model/tempered-notes";
import * as say from "../../model/wording";
import { noteNames } from "../../notation/scl/directives";
import { upsAndDowns } from "../../theory/naming/ups-and-downs";
import { nearestStep } from "../../theory/scale/edo";
import { commonTemperingEdos } from "../../theory/temperament/edos";
import type { HoverRow } from "./hover";

/** What a value is known to be, if anything. */
export interface Identity {
  ratio?: Fraction;
  /** True where the value only lies near the ratio, as cents do. */
  isRounded?: boolean;
  /** Such as `7\12`. */
  step?: string;
}

/** The interval in the user's notation, and in a scale its note. */
export function nameRow(identity: Identity, site: Site, settings: Settings): HoverRow | undefined {
  if (settings.notation === "none") return undefined;
  const name = stepName(identity, site) ?? justName(identity, site, settings);
  const note = noteAt(site, settings);
  if (!name) return note ? { label: "note", text: note } : undefined;
  const problem = site.pitch && tonicProblem(settings);
  const text = say.dotted(name.text, note && note !== name.text && `note ${note}`, problem);
  return text ? { label: name.label, text } : undefined;
}

/** Where a ratio is small enough to be a comma. */
export function temperingRow(ratio: Fraction): HoverRow | undefined {
  const cents = Math.abs(1200 * Math.log2(ratio.toNumber()));
  const edos = cents < LARGEST_COMMA ? commonTemperingEdos(ratio) : [];
  return edos.length > 0 ? { label: "tempered out by", text: `${say.listed(edos.map(String))}-EDO` } : undefined;
}

/** In cents. It takes in the limmas, and leaves out 16/15. */
const LARGEST_COMMA = 100;

/** `7\22` */
const STEP = /^(-?\d+)\s*\\\s*(\d+)$/;

function stepName(identity: Identity, site: Site): HoverRow | undefined {
  const step = stepAt(identity, site);
  const names = step && orUndefined(() => upsAndDowns(step.steps, step.edo));
  return names?.length ? { label: "ups and downs", text: names.join(" or ") } : undefined;
}

/** The EDO is the scale's, or the one that was typed: 4\22 has a name, and 2\11 has none. */
function stepAt({ step }: Identity, { pitch, notation }: Site): { steps: number; edo: number } | undefined {
  if (pitch) {
    const edo = pitch.scale.entries.includes(pitch.entry) ? edoOf(pitch.scale) : undefined;
    return edo ? { steps: nearestStep(pitch.entry.interval.cents, edo).steps, edo } : undefined;
  }
  const typed = STEP.exec(notation) ?? STEP.exec(step ?? "");
  return typed ? { steps: Number(typed[1]), edo: Number(typed[2]) } : undefined;
}

function justName({ ratio, isRounded }: Identity, { pitch }: Site, settings: Settings): HoverRow | undefined {
  const system = ratio && systemOf(settings);
  if (!ratio || !system) return undefined;
  // Johnston's notation has notes alone, and in a scale the note is given anyway.
  if (!system.intervals && pitch && !isRounded) return { label: system.title, text: "" };
  const name = system.intervals ? system.intervals.write(ratio) : overTonic(ratio, settings);
  if (!name) return undefined;
  const caveat = system.id === "heji" && (ratio.p * ratio.q) % 47n === 0n && SIGN_OF_47;
  return { label: system.title, text: say.dotted(isRounded ? `nearest is ${name}` : name, caveat) };
}

const SIGN_OF_47 = "47 is 752/729 as in 2020; the 2025 calculator has 47/48";

function overTonic(ratio: Fraction, settings: Settings): string | undefined {
  const note = justNoteName(ratio, settings);
  return note && `${note} over ${settings.tonic}`;
}

/** A file that names its own notes is not contradicted. */
function noteAt({ pitch }: Site, settings: Settings): string | undefined {
  if (!pitch || noteNames(pitch.scale.directives).length > 0) return undefined;
  const degree = pitch.scale.entries.indexOf(pitch.entry) + 1;
  return degree > 0 ? noteNamer(pitch.scale, settings)(degree) : undefined;
}
