import { shortened } from "../../math/decimal";
import { grouped } from "../../math/errors";
import { splitDegree } from "../../theory/scale/degrees";
import { LIMITS } from "../../notation/limits";
import { descriptionOf, type ScaleFile } from "../../notation/scl/scale";
import type { ScaleView, ViewPitch } from "../../protocol";
import type { PairedMap } from "../../model/document";
import { recipeOf } from "../../model/recipe";
import { headline, scaleFacts } from "../../model/scale-facts";
import type { Settings } from "../../model/settings";
import { counted, showSize } from "../../model/wording";
import { chain } from "./chain";
import { circleOfFifths } from "./fifths";
import { lattice } from "./lattice";
import { viewNotes } from "./note-names";
import { scalePiano } from "./piano";
import { scaleTable, type TableRow } from "./table";
import { suitedTabs } from "./tabs";

/** `160/81`: a ratio that is short enough for a label. */
const SHORT_RATIO = /^[\d/]{1,7}$/;
const COMPUTER_KEYS = 30;
const MOST_TICKS = 360;

/** Every number that the view draws. `lineAt` gives an offset's line. */
export function scaleView(
  scale: ScaleFile,
  lineAt: (offset: number) => number,
  settings: Settings,
  map?: PairedMap,
): ScaleView {
  const { entries, count, start, end } = scale;
  const rows = scaleTable(scale, settings, LIMITS.analysedPitches);
  const recipe = recipeOf(scale);
  const named = viewNotes(scale, rows, settings);
  const period = entries.at(-1)?.interval;
  // A scale with no usable period is drawn against the octave.
  const isRound = period !== undefined && period.cents >= 1;
  const round = isRound ? period.cents : 1200;
  const pitchOf = ({ interval, ...row }: TableRow): ViewPitch => ({
    ...row,
    short: !interval || SHORT_RATIO.test(row.value) ? row.value : interval.formatCents(1),
    note: named.notes[row.degree],
    line: lineAt((entries[row.degree - 1] ?? count ?? scale).start),
    turn: interval && turnOf(interval.cents, round),
  });
  const pictures = {
    lattice: lattice(rows, named.notes),
    fifths: circleOfFifths(rows, recipe),
    chain: recipe?.kind === "generated" ? chain(recipe, settings) : undefined,
  };
  return {
    description: shortened(descriptionOf(scale), 300),
    summary: headline(scale, settings),
    tabs: suitedTabs(rows, pictures),
    firstLine: lineAt(start),
    lastLine: lineAt(end),
    pitches: rows.map(pitchOf),
    keyboard: Array.from({ length: COMPUTER_KEYS }, (_, key) => frequencyOfDegree(rows, entries.length, key)),
    piano: scalePiano(scale, map, settings),
    ticks: ticksOf(round, settings.referenceEdo),
    circleCaption: `One turn is ${isRound ? showSize(period, settings) : "2/1"}. Ticks mark ${settings.referenceEdo}-EDO.`,
    namesCaption: named.caption,
    facts: scaleFacts(scale, settings),
    notes: notesOn(scale),
    ...pictures,
  };
}

/** Where a pitch falls on a circle of `round` cents, from 0 to 1. A hair short of the top counts as the top. */
function turnOf(cents: number, round: number): number {
  return cents / round - Math.floor(cents / round + 1e-12);
}

function ticksOf(round: number, edo: number): ScaleView["ticks"] {
  const steps = (round * edo) / 1200;
  const stride = Math.ceil(steps / MOST_TICKS);
  return Array.from({ length: Math.ceil(steps / stride - 1e-9) }, (_, index) => ({
    turn: (index * stride) / steps,
    label: String(index * stride),
  }));
}

/** Any degree, extended by the period. */
function frequencyOfDegree(rows: TableRow[], size: number, degree: number): number | null {
  if (degree <= size) return rows[degree]?.hz ?? null;
  const period = size > 0 ? rows[size]?.interval : undefined;
  if (!period) return null;
  const { periods, within } = splitDegree(degree, size);
  const hz = rows[within]?.hz;
  return hz === undefined ? null : hz * period.factor ** periods;
}

function notesOn({ entries, surplus, count }: ScaleFile): string[] {
  const broken = entries.filter(({ fault }) => fault).length;
  const notes = [
    broken > 0 && `${counted(broken, "line")} cannot be read, and ${broken === 1 ? "is" : "are"} left out.`,
    (count?.value !== entries.length || surplus.length > 0) && "The count does not match the pitches.",
    entries.length === 0 && "This scale has no pitches yet.",
    entries.length > LIMITS.analysedPitches && `Only the first ${grouped(LIMITS.analysedPitches)} pitches are shown.`,
  ];
  return notes.filter((note) => note !== false);
}
