import { shortened } from "../../math/decimal";
import { orUndefined } from "../../math/errors";
import { Interval } from "../../math/interval";
import { stepBetween } from "../../theory/scale/degrees";
import { LIMITS } from "../../notation/limits";
import type { ScaleFile } from "../../notation/scl/scale";
import { baseFrequencyOf, degreeNames } from "../../model/scale-facts";
import type { Settings } from "../../model/settings";
import { showCents, showHertz, showNearest, showSize } from "../../model/wording";

const COLUMNS = ["degree", "value", "cents", "step", "hertz", "name", "nearest"] as const;

export interface TableRow extends Record<Exclude<(typeof COLUMNS)[number], "degree">, string> {
  degree: number;
  /** Undefined where the line cannot be read. */
  interval?: Interval;
  hz?: number;
}

/** A row for 1/1 and one for each pitch, broken ones too. */
export function scaleTable(scale: ScaleFile, settings: Settings, most: number = LIMITS.pitches): TableRow[] {
  const names = degreeNames(scale);
  const base = baseFrequencyOf(scale, settings);
  const pitches = [{ text: "1/1", interval: Interval.UNISON }, ...scale.entries.slice(0, most)];
  return pitches.map(({ text, interval }, degree) => {
    const row = { degree, value: shortened(text), name: shortened(names[degree]!, 120) };
    if (!interval) return { ...row, cents: "", step: "", hertz: "", nearest: "" };
    const below = pitches[degree - 1]?.interval;
    const step = below && orUndefined(() => stepBetween(below, interval));
    const hz = base * interval.factor;
    return {
      ...row,
      interval,
      hz,
      cents: showCents(interval.cents, settings).slice(0, -"¢".length),
      step: step ? showSize(step, settings) : "",
      hertz: showHertz(hz).slice(0, -" Hz".length),
      nearest: showNearest(interval, settings),
    };
  });
}

/** With the headings first. */
export function tableCells(rows: TableRow[]): string[][] {
  return [[...COLUMNS], ...rows.map((row) => COLUMNS.map((column) => String(row[column])))];
}
