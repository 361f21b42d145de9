import { fraction } from "../../math/decimal";
import { Interval } from "../../math/interval";
import type { ScaleFile } from "../../notation/scl/scale";
import { caret, touches, type Edit } from "../../notation/text";
import { writeScl } from "../../notation/write";
import { attentionAt, scalesIn, type Document } from "../../model/document";
import { NAMED_RATIOS } from "../../theory/names";
import type { Settings } from "../../model/settings";
import { dotted, showCents } from "../../model/wording";
import { namesBeginning } from "./notation-names";

export interface Completion {
  name: string;
  detail: string;
  edit: Edit;
}

/** Ratios by name, in rising size: "harmonic seventh" gives 7/4, and in a scale so does `m7^7`. */
export function completions(document: Document, offset: number, settings: Settings): Completion[] {
  const [scale] = scalesIn(document, settings, caret(offset));
  const inProse = document.language === "markdown" && attentionAt(document.file, offset, settings) === "full";
  const typed = scale ? typedInScale(scale, offset) : inProse ? typedInProse(document.file.source, offset) : undefined;
  if (typed === undefined) return [];
  const inWords = NAMED_RATIOS.flatMap(({ ratio, names }) =>
    names.map((name) => ({ name, value: Interval.fromRatio(fraction(ratio)) })),
  ).filter(({ name }) => (scale ? WORDS.test(typed) : startsWith(name, typed)));
  return [...(scale ? namesBeginning(typed, settings) : []), ...inWords].map(({ name, value }) => {
    const text = writeScl(value);
    const detail = dotted(text, showCents(value.cents, settings));
    return { name, detail, edit: { start: offset - typed.length, end: offset, text } };
  });
}

/** `harmonic sev`, or nothing yet. */
const WORDS = /^(?:\p{L}[\p{L} -]*)?$/u;
/** `M3^`, `Bb4` or `1o`, but no number. */
const START_OF_NAME = /^[-^~]*(?:\p{L}|\d+[ou])[^!]*$/u;

/** A name where a value belongs. Labels, comments and the description are left in peace. */
function typedInScale({ count, lines, source, end }: ScaleFile, offset: number): string | undefined {
  if (!count || offset <= count.line.end || offset > end) return undefined;
  const line = lines.find((candidate) => touches(candidate, caret(offset)));
  const typed = source.slice(line?.start ?? offset, offset).trimStart();
  return typed === "" || START_OF_NAME.test(typed) ? typed : undefined;
}

/** The longest run of words before the cursor that begins a name. */
function typedInProse(source: string, offset: number): string | undefined {
  const before = source.slice(Math.max(0, offset - 50), offset);
  return Array.from(before.matchAll(/(?<!\p{L})\p{L}{3}/gu), ({ index }) => before.slice(index)).find((typed) =>
    NAMED_RATIOS.some(({ names }) => names.some((name) => startsWith(name, typed))),
  );
}

function startsWith(name: string, typed: string): boolean {
  return name.toLowerCase().startsWith(typed.toLowerCase());
}
