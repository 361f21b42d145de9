import { fraction } from "../../math/decimal";
import { Interval } from "../../math/interval";
import type { ScaleFile } from "../../notation/scl/scale";
import { caret, touches, type Edit } from "../../notation/text";
import { writeScl } from "../../notation/write";
import { attentionAt, scalesIn, type Document } from "../../model/document";
import { NAMED_RATIOS } from "../../theory/names";
import type { Settings } from "../../model/settings";
import { dotted, showCents } from "../../model/wording";
import { namesBeginning, type Named } from "./notation-names";

export interface Completion {
  name: string;
  detail: string;
  edit: Edit;
}

/** Ratios by name, in rising size: "harmonic seventh" gives 7/4, and in a scale so does `m7^7`. */
export function completions(document: Document, offset: number, settings: Settings): Completion[] {
  const complete = (typed: string, matches: Named[]): Completion[] =>
    matches.map(({ name, value }) => {
      const text = writeScl(value);
      const detail = dotted(text, showCents(value.cents, settings));
      return { name, detail, edit: { start: offset - typed.length, end: offset, text } };
    });

  const [scale] = scalesIn(document, settings, caret(offset));
  if (scale) {
    const typed = typedInScale(scale, offset);
    if (typed === undefined) return [];
    const inWords = WORDS.test(typed) ? ratiosInWords() : [];
    return complete(typed, [...namesBeginning(typed, settings), ...inWords]);
  }

  if (document.language !== "markdown" || attentionAt(document.file, offset, settings) !== "full") return [];
  const typed = typedInProse(document.file.source, offset);
  if (typed === undefined) return [];
  const begun = ratiosInWords().filter(({ name }) => startsWith(name, typed));
  return complete(typed, begun);
}

/** `harmonic sev`, or nothing yet. */
const WORDS = /^(?:\p{L}[\p{L} -]*)?$/u;
/** `M3^`, `Bb4` or `1o`, but no number. */
const START_OF_NAME = /^[-^~]*(?:\p{L}|\d+[ou])[^!]*$/u;
/** The `har` of `harmonic`. */
const START_OF_WORD = /(?<!\p{L})\p{L}{3}/gu;

function ratiosInWords(): Named[] {
  return NAMED_RATIOS.flatMap(({ ratio, names }) =>
    names.map((name) => ({ name, value: Interval.fromRatio(fraction(ratio)) })),
  );
}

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
  const longestFirst = Array.from(before.matchAll(START_OF_WORD), ({ index }) => before.slice(index));
  return longestFirst.find(beginsName);
}

function beginsName(typed: string): boolean {
  return NAMED_RATIOS.some(({ names }) => names.some((name) => startsWith(name, typed)));
}

function startsWith(name: string, typed: string): boolean {
  return name.toLowerCase().startsWith(typed.toLowerCase());
}
