import { shortened } from "../../math/decimal";
import { FIELD_NAMES, HEADER_FIELDS, type KeymapFile } from "../../notation/keymap";
import { LIMITS } from "../../notation/limits";
import { descriptionOf, type ScaleFile } from "../../notation/scl/scale";
import type { Span } from "../../notation/text";
import type { Document } from "../../model/document";
import { degreeNames } from "../../model/scale-facts";
import type { Settings } from "../../model/settings";
import { dotted, pitchCount, showCents } from "../../model/wording";

export interface OutlineItem extends Span {
  name: string;
  detail: string;
  children?: OutlineItem[];
}

export function outline({ language, file }: Document, settings: Settings): OutlineItem[] {
  if (language === "markdown" || file.refusal) return [];
  return language === "scale" ? [scaleOutline(file, settings)] : keymapOutline(file);
}

function scaleOutline(scale: ScaleFile, settings: Settings): OutlineItem {
  const names = degreeNames(scale);
  const children = scale.entries.slice(0, LIMITS.analysedPitches).map(({ line, text, interval }, index) => ({
    start: line.start,
    end: line.end,
    name: `${index + 1}: ${shortened(text)}`,
    detail: shortened(dotted(interval && showCents(interval.cents, settings), names[index + 1]), 100),
  }));
  const name = shortened(descriptionOf(scale), 100) || "Scale";
  return { start: scale.start, end: scale.end, name, detail: pitchCount(scale.entries.length), children };
}

function keymapOutline({ header, entries }: KeymapFile): OutlineItem[] {
  const named = [
    ...HEADER_FIELDS.map((field) => [FIELD_NAMES[field], header[field]] as const),
    ...entries.slice(0, LIMITS.analysedPitches).map((entry, index) => [`entry ${index + 1}`, entry] as const),
  ];
  return named.flatMap(([name, value]) =>
    value ? [{ start: value.line.start, end: value.line.end, name, detail: shortened(value.text) }] : [],
  );
}
