import { isEightBit } from "../../../notation/encoding";
import { quoted } from "../../../math/decimal";
import type { Directive } from "../../../notation/scl/directives";
import type { ScaleFile } from "../../../notation/scl/scale";
import { trimmed } from "../../../notation/text";
import { counted, pitchCount } from "../../../model/wording";
import { finding, type Finding, type RuleContext } from "../rule";

export function* invalidReferencePitch(
  { directives, entries }: ScaleFile,
  { isAbleton }: RuleContext,
): Generator<Finding> {
  if (!isAbleton) return;
  for (const directive of directives.filter(({ name }) => name === "REFERENCE_PITCH")) {
    const form = "REFERENCE_PITCH takes an octave, an index and a frequency, such as 3 9 440.";
    const found = checkArguments(directive, [3], [OCTAVE, indexBelow(entries.length), FREQUENCY], form);
    if (found) yield found;
  }
}

export function* invalidDirective(scale: ScaleFile, { isAbleton, saved }: RuleContext): Generator<Finding> {
  if (!isAbleton) return;
  const seen = new Set<string>();
  for (const directive of scale.directives) {
    const group = directive.name.replace(VARIANT, "");
    const found = seen.has(group)
      ? finding(directive, `A file may have only one ${group} line. Remove one.`)
      : checkDirective(directive, scale);
    if (found) yield found;
    if (ONCE_A_FILE.includes(group)) seen.add(group);
  }
  const start = isEightBit(saved) ? scale.source.search(BEYOND_ASCII) : -1;
  if (start < 0) return;
  yield finding({ start, end: start + 1 }, "Ableton needs UTF-8, and this file is 8-bit text. Save it as UTF-8.");
}

const ONCE_A_FILE = ["REFERENCE_PITCH", "NOTE_NAMES", "NOTE_RANGE"];
/** The `_BY_INDEX` of `NOTE_RANGE_BY_INDEX`. */
const VARIANT = /_BY_\w+/;
/** `é`. A letter that could not be decoded has a diagnostic of its own. */
const BEYOND_ASCII = /[^\0-\x7f\uFFFD]/;
/** `440`, `-2` or `261.63` */
const NUMBER = /^[-+]?[\d.]+$/;

interface Expected {
  accepts: (value: number) => boolean;
  what: string;
}

const OCTAVE: Expected = { accepts: (n) => Number.isInteger(n) && n >= -2 && n <= 8, what: "an octave from -2 to 8" };
const FREQUENCY: Expected = { accepts: (hz) => hz > 0 && hz < Infinity, what: "a frequency above zero" };
const AUDIBLE: Expected = { accepts: (hz) => hz >= 4 && hz <= 21_000, what: "a frequency from 4 to 21000" };
const WHOLE: Expected = { accepts: Number.isInteger, what: "a whole number" };

function indexBelow(size: number): Expected {
  return { accepts: (n) => Number.isInteger(n) && n >= 0 && n < size, what: `an index below the count, ${size}` };
}

function checkDirective(directive: Directive, { entries, directives }: ScaleFile): Finding | undefined {
  const { name, args } = directive;
  if (directive.start < (entries.at(-1)?.start ?? 0)) {
    return finding(trimmed(directive.line), "Ableton reads @ABL lines after the pitches. Move this one down.");
  }
  switch (name) {
    case "REFERENCE_PITCH":
    case "SOURCE":
    case "LINK":
      return undefined;
    case "NOTE_NAMES": {
      const message = `NOTE_NAMES has ${counted(args.length, "name")} for ${pitchCount(entries.length)}. Give one a pitch, starting with 1/1.`;
      return args.length === entries.length ? undefined : finding(directive, message);
    }
    case "NOTE_RANGE_BY_FREQUENCY": {
      const form = `${name} takes a lowest frequency, and perhaps a highest.`;
      return checkArguments(directive, [1, 2], [AUDIBLE, AUDIBLE], form);
    }
    case "NOTE_RANGE_BY_INDEX": {
      if (!directives.some((other) => other.name === "REFERENCE_PITCH")) {
        return finding(directive, `${name} needs a REFERENCE_PITCH line. Add one.`);
      }
      const note = [WHOLE, indexBelow(entries.length)];
      const form = `${name} takes an octave and an index, once or twice.`;
      return checkArguments(directive, [2, 4], [...note, ...note], form);
    }
    default:
      return finding(trimmed(directive.line), `Ableton has no directive ${quoted(name)}. Check its spelling.`);
  }
}

/** `counts`: how many arguments it may have. `form`: a sentence that says what it takes. */
function checkArguments(
  directive: Directive,
  counts: number[],
  expected: Expected[],
  form: string,
): Finding | undefined {
  const { args } = directive;
  if (!counts.includes(args.length)) return finding(directive, form);
  const index = args.findIndex(({ text }, i) => !NUMBER.test(text) || !expected[i]!.accepts(Number(text)));
  const wrong = args[index];
  return wrong && finding(wrong, `${quoted(wrong.text)} is not ${expected[index]!.what}. ${form}`);
}
