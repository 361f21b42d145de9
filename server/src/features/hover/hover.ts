import type { Span } from "../../notation/text";

/** Plain text throughout. Whoever shows it as Markdown escapes it. */
export interface Hover extends Span {
  title: string;
  /** The first line continues the title. */
  lines: string[];
  /** What a Play link would sound, in hertz. */
  frequencies?: number[];
}
