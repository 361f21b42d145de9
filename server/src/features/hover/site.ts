import { shortened } from "../../math/decimal";
import { orUndefined } from "../../math/errors";
import type { Fraction } from "../../math/fraction";
import { Pitch } from "../../math/pitch";
import { oddLimit } from "../../math/primes";
import { stepBetween } from "../../theory/scale/degrees";
import { toInterval, type Quantity } from "../../notation/expression/quantity";
import type { Reading } from "../../notation/expression/readings";
import { noteNames, referencePitch } from "../../notation/scl/directives";
import { nameOfNote } from "../../model/notes";
import { baseFrequencyOf } from "../../model/scale-facts";
import type { Settings } from "../../model/settings";
import type { Site } from "../../model/site";
import * as say from "../../model/wording";
import { applicable, type Content, type Hover, type HoverRow } from "./hover";
import { describeInterval, showNearestFraction } from "./interval";

export function siteHover(site: Site, settings: Settings): Hover {
  const { start, end, other } = site;
  if (site.isUndecided && other) return { start, end, ...describeUndecided(site, other, settings) };
  const content = describeSite(site, settings);
  const summary = applicable(...content.summary, site.assumedCents && "assumed to be cents");
  const rows = withinLimit(applicable(...content.rows, other && readingRow(other, settings)));
  return { start, end, ...content, summary, rows };
}

const MOST_ROWS = 6;
/** The first to give way. Only a comma fills a hover, and its nearest fraction is 1/1. */
const SPARE_ROWS = ["nearest fraction", "factor", "monzo"];

function withinLimit(rows: HoverRow[]): HoverRow[] {
  const spare = SPARE_ROWS.filter((label) => rows.some((row) => row.label === label));
  const dropped = spare.slice(0, Math.max(0, rows.length - MOST_ROWS));
  return rows.filter(({ label }) => !dropped.includes(label));
}

function describeSite(site: Site, settings: Settings): Content {
  const { quantity, pitch } = site;
  if (quantity.kind === "chord") return describeChord(site.text, quantity.notes, settings);
  if (quantity.kind === "pitch") return describePitch(quantity.pitch, settings);
  const interval = toInterval(quantity);
  const { title, summary, rows } = describeInterval(interval, site, settings);
  const base = pitch ? baseFrequencyOf(pitch.scale, settings) : settings.baseFrequency;
  const hz = base * interval.factor;
  return {
    title,
    summary,
    rows: applicable(...rows, pitch && degreeRow(pitch, hz, settings)),
    frequencies: [base, hz],
  };
}

/** Neither reading is known to be the one meant, so each gets a row and no more. */
function describeUndecided({ text, quantity, decimal }: Site, other: Reading, settings: Settings): Content {
  const ours = { how: decimal?.unit === "cents" ? "as cents" : "as a factor", quantity };
  const rows = applicable(readingRow(ours, settings), readingRow(other, settings));
  return { title: shortened(text), summary: ["no unit is given"], rows };
}

function readingRow({ how, quantity }: Reading, settings: Settings): HoverRow | undefined {
  return orUndefined(() => ({ label: how, text: briefly(quantity, settings) }));
}

function degreeRow({ scale, entry }: NonNullable<Site["pitch"]>, hz: number, settings: Settings): HoverRow {
  const { entries, directives } = scale;
  const degree = entries.indexOf(entry) + 1;
  if (degree === 0) return { label: "past the count", text: "a synth ignores it" };
  // The first degree's step is the pitch itself, which the title gives.
  const below = entries[degree - 2]?.interval;
  const step = below && orUndefined(() => stepBetween(below, entry.interval));
  const name = noteNames(directives)[degree % entries.length];
  const text = say.dotted(
    degree === entries.length && "the period",
    name && `note ${shortened(name)}`,
    referencePitch(directives, entries.length)?.degree === degree % entries.length && "the reference pitch",
    step && `step ${say.showSize(step, settings)}`,
    say.showHertz(hz),
  );
  return { label: `degree ${degree} of ${entries.length}`, text };
}

function describePitch(pitch: Pitch, settings: Settings): Content {
  const aboveBase = Pitch.fromHertz(settings.baseFrequency).intervalTo(pitch);
  const rows = [
    { label: `from ${say.showHertz(settings.baseFrequency)}`, text: say.showDeviation(aboveBase.cents, settings) },
    { label: "nearest fraction", text: showNearestFraction(say.nearestFraction(aboveBase, settings), settings) },
  ];
  return { title: say.showHertz(pitch.hz), summary: [nameOfNote(pitch, settings)], rows, frequencies: [pitch.hz] };
}

const MOST_NOTES_SHOWN = 12;

function describeChord(text: string, notes: Fraction[], settings: Settings): Content {
  const shown = notes.slice(0, MOST_NOTES_SHOWN);
  const more = notes.length > shown.length ? ", …" : "";
  const overFirst = shown.map((note) => note.div(notes[0]!));
  const steps = shown.slice(1).map((note, index) => note.div(shown[index]!));
  const cents = overFirst.map((ratio) => 1200 * Math.log2(ratio.toNumber()));
  const summary = applicable(`chord of ${notes.length} notes`, !more && `odd limit ${largestOddLimit(shown)}`);
  const rows = [
    { label: "notes", text: overFirst.map(say.showRatio).join(", ") + more },
    { label: "cents", text: cents.map((size) => say.showCents(size, settings)).join(", ") + more },
    { label: "steps", text: steps.map(say.showRatio).join(", ") + more },
  ];
  const frequencies = overFirst.map((ratio) => settings.baseFrequency * ratio.toNumber());
  return { title: shortened(text), summary, rows, frequencies };
}

/** Of the intervals between any two of the notes. */
function largestOddLimit(notes: Fraction[]): string {
  const intervals = notes.flatMap((note) => notes.map((other) => note.div(other)));
  const widest = intervals.reduce((best, interval) => (oddLimit(interval) > oddLimit(best) ? interval : best));
  return say.showOddLimit(widest);
}

function briefly(quantity: Quantity, settings: Settings): string {
  if (quantity.kind === "chord")
    return quantity.notes.map((note) => say.showRatio(note.div(quantity.notes[0]!))).join(", ");
  const interval = toInterval(quantity);
  const nearest = showNearestFraction(say.nearestFraction(interval, settings), settings);
  return say.dotted(say.showCents(interval.cents, settings), nearest);
}
