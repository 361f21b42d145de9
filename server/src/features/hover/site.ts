import { shortened } from "../../math/decimal";
import { orUndefined } from "../../math/errors";
import type { Fraction } from "../../math/fraction";
import { Interval } from "../../math/interval";
import { Pitch } from "../../math/pitch";
import { stepBetween } from "../../theory/scale/degrees";
import { toInterval, type Quantity } from "../../notation/expression/quantity";
import { noteNames, referencePitch } from "../../notation/scl/directives";
import { nameOfNote } from "../../model/notes";
import { baseFrequencyOf } from "../../model/scale-facts";
import type { Settings } from "../../model/settings";
import type { Site } from "../../model/site";
import * as say from "../../model/wording";
import type { Hover } from "./hover";
import { describeInterval, nearestLine } from "./interval";

export function siteHover(site: Site, settings: Settings): Hover {
  const { start, end, quantity, other } = site;
  const content =
    quantity.kind === "chord"
      ? describeChord(site.text, quantity.notes, settings)
      : quantity.kind === "pitch"
        ? describePitch(quantity.pitch, settings)
        : describeSite(site, toInterval(quantity), settings);
  const second = other && orUndefined(() => `${other.how}: ${briefly(other.quantity, settings)}`);
  const readings = say.dotted(site.assumedCents && "assumed to be cents, since it has no unit", second);
  return { start, end, ...content, lines: readings ? [...content.lines, readings] : content.lines };
}

type Content = Omit<Hover, "start" | "end">;

const MOST_NOTES_SHOWN = 12;

function describeSite({ decimal, pitch }: Site, interval: Interval, settings: Settings): Content {
  const { title, lines } = describeInterval(interval, decimal, settings);
  const base = pitch ? baseFrequencyOf(pitch.scale, settings) : settings.baseFrequency;
  const hz = base * interval.factor;
  if (pitch) lines.push(say.dotted(placeInScale(pitch, settings), say.showHertz(hz)));
  return { title, lines, frequencies: [base, hz] };
}

function placeInScale({ scale, entry }: NonNullable<Site["pitch"]>, settings: Settings): string {
  const { entries, directives } = scale;
  const degree = entries.indexOf(entry) + 1;
  if (degree === 0) return "past the count, so a synth ignores it";
  const below = degree === 1 ? Interval.UNISON : entries[degree - 2]!.interval;
  const step = below && orUndefined(() => stepBetween(below, entry.interval));
  const name = noteNames(directives)[degree % entries.length];
  return say.dotted(
    `degree ${degree} of ${entries.length}${degree === entries.length ? ", the period" : ""}`,
    name && `note ${shortened(name)}`,
    referencePitch(directives, entries.length)?.degree === degree % entries.length && "the reference pitch",
    step && `step ${say.showSize(step, settings)}`,
  );
}

function describePitch(pitch: Pitch, settings: Settings): Content {
  const aboveBase = Pitch.fromHertz(settings.baseFrequency).intervalTo(pitch);
  const lines = [
    nameOfNote(pitch, settings),
    `${say.showDeviation(aboveBase.cents, settings)} from 1/1 at ${say.showHertz(settings.baseFrequency)}`,
    nearestLine(aboveBase, settings),
  ];
  return { title: say.showHertz(pitch.hz), lines, frequencies: [pitch.hz] };
}

function describeChord(text: string, notes: Fraction[], settings: Settings): Content {
  const shown = notes.slice(0, MOST_NOTES_SHOWN);
  const more = notes.length > shown.length ? ", …" : "";
  const overFirst = shown.map((note) => note.div(notes[0]!));
  const steps = shown.slice(1).map((note, index) => note.div(shown[index]!));
  const cents = overFirst.map((ratio) => 1200 * Math.log2(ratio.toNumber()));
  const widest = shown
    .flatMap((note) => shown.map((other) => note.div(other)))
    .map(say.showOddLimit)
    .reduce((a, b) => (b.length > a.length || (b.length === a.length && b > a) ? b : a));
  const lines = [
    say.dotted(`chord of ${notes.length} notes`, !more && `odd limit ${widest}`),
    `notes ${overFirst.map(say.showRatio).join(", ")}${more}`,
    `cents ${cents.map((size) => say.showCents(size, settings)).join(", ")}${more}`,
    `steps ${steps.map(say.showRatio).join(", ")}${more}`,
  ];
  const frequencies = overFirst.map((ratio) => settings.baseFrequency * ratio.toNumber());
  return { title: shortened(text), lines, frequencies };
}

function briefly(quantity: Quantity, settings: Settings): string {
  if (quantity.kind !== "chord") return say.showCents(toInterval(quantity).cents, settings);
  return quantity.notes.map((note) => say.showRatio(note.div(quantity.notes[0]!))).join(", ");
}
