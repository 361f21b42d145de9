import type { Span } from "../../notation/text";

/** Plain text throughout. Whoever shows it as Markdown keeps it from acting as markup. */
export interface Hover extends Span {
  title: string;
  /** Phrases that follow the title on its line, and say what this is. */
  summary: string[];
  /** At most six, with each fact once. */
  rows: HoverRow[];
  /** What a Play link would sound, in hertz. */
  frequencies?: number[];
}

export interface HoverRow {
  label: string;
  text: string;
}

export type Content = Omit<Hover, "start" | "end">;

/** Those of the phrases or rows that apply. */
export function applicable<T>(...items: (T | false | "" | undefined)[]): T[] {
  return items.filter((item): item is T => !!item);
}
