import { shortened } from "../../math/decimal";
import { orUndefined } from "../../math/errors";
import { Interval } from "../../math/interval";
import { stepBetween } from "../../theory/scale/degrees";
import { LIMITS } from "../../notation/limits";
import type { ScaleFile } from "../../notation/scl/scale";
import { baseFrequencyOf, degreeNames } from "../../model/scale-facts";
import type { Settings } from "../../model/settings";
import { markdownTable, showCents, showHertz, showNearest, showSize } from "../../model/wording";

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
      cents: showCents(interval.cents, settings).slice(0, -1),
      step: step ? showSize(step, settings) : "",
      hertz: showHertz(hz).slice(0, -3),
      nearest: showNearest(interval, settings),
    };
  });
}

/** With the headings first. */
export function tableCells(rows: TableRow[]): string[][] {
  return [[...COLUMNS], ...rows.map((row) => COLUMNS.map((column) => String(row[column])))];
}

export function exportScale(scale: ScaleFile, format: "markdown" | "csv", settings: Settings): string {
  const rows = scaleTable(scale, settings).map((row, degree) => ({
    ...row,
    value: scale.entries[degree - 1]?.text ?? row.value,
  }));
  // In Markdown a bare decimal would be a factor.
  const withUnit = (row: TableRow): TableRow =>
    row.interval && row.value.includes(".") ? { ...row, value: `${row.value}¢` } : row;
  return format === "markdown" ? markdownTable(tableCells(rows.map(withUnit))) : csv(tableCells(rows));
}

const NUMERIC: readonly string[] = ["degree", "cents", "hertz"];

/** The mark makes Excel read UTF-8. A leading apostrophe keeps 3/2 from becoming a date, and = from starting a formula. */
function csv([headings = [], ...rows]: string[][]): string {
  const cell = (text: string, column: number): string =>
    NUMERIC.includes(headings[column]!) || text === "" ? text.replace("−", "-") : `"'${text.replaceAll('"', '""')}"`;
  return `\uFEFF${[headings, ...rows.map((row) => row.map(cell))].map((row) => `${row.join(",")}\r\n`).join("")}`;
}
