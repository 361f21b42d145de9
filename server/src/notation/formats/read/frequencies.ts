import { MIDI_NOTES } from "../../keymap";
import { pitchOfHertz } from "../key-pitches";
import { unreadable, type ReadKey, type ReadTable } from "./table";
import { badLine, readDecimal, type TextLine } from "./text";

export function isFrequencyList(lines: TextLine[]): boolean {
  return lines.filter(({ text }) => NUMBERS.test(text)).length > lines.length / 2;
}

/** Reads 128 frequencies, or lines of a key and its frequency. A frequency of 0 is a silent key. */
export function readFrequencies(allLines: TextLine[]): ReadTable {
  const firstRow = allLines.findIndex(({ text }) => NUMBERS.test(text));
  const lines = allLines.slice(firstRow).filter(({ text }) => !COMMENT.test(text));
  const values = hasKeys(lines) ? keyedValues(lines) : plainValues(lines);
  const stepAt = precisionOf([...values.values()].filter(({ value }) => value > 0));
  const keys = Array.from({ length: MIDI_NOTES }, (_, key): ReadKey | null => {
    const hertz = values.get(key)?.value;
    return hertz ? { pitch: pitchOfHertz(hertz), step: stepAt(hertz) } : null;
  });
  const unlisted = `The file lists ${values.size} of 128 keys. The others are silent.`;
  return { keys, description: "", notes: values.size < MIDI_NOTES ? [unlisted] : [] };
}

interface Frequency {
  value: number;
  lastPlace: number;
}

/** `264.0`, `60, 264.0;` */
const NUMBERS = /^"?[-+.]?\d[-+\d\s.,;e"]*(?:hz)?$/i;
/** `# remark`, `; remark`, `// remark` */
const COMMENT = /^(?:[#;]|\/\/)/;
/** `60, 264.0` or `60 264.0` */
const KEYED = /^(\d+)(?:\s*[,;]\s*|\s+)(\S+)$/;
/** `264,5`, which may be one number or two. */
const BARE_COMMA = /^\d+,\d+$/;
/** The end of `440 Hz`. */
const UNIT = /hz$/i;
/** In cents: two decimals at key 0. Whole hertz are taken at their word. */
const COARSEST_STEP = 2.2;

function contentOf({ text }: TextLine): string {
  const bare = text.replaceAll('"', "").replace(UNIT, "").trim();
  return (bare.endsWith(";") || bare.endsWith(",") ? bare.slice(0, -1) : bare).trim();
}

function hasKeys(lines: TextLine[]): boolean {
  const texts = lines.map(contentOf);
  const countsUp = texts.every((text, index) => text.startsWith(`${index},`));
  return countsUp || texts.some((text) => KEYED.test(text) && !BARE_COMMA.test(text));
}

function keyedValues(lines: TextLine[]): Map<number, Frequency> {
  const values = new Map<number, Frequency>();
  for (const line of lines) {
    const [, digits, frequency] = KEYED.exec(contentOf(line)) ?? [];
    const key = Number(digits);
    if (!frequency || key >= MIDI_NOTES) throw badLine(line, "is not a key from 0 to 127 and a frequency");
    if (values.has(key)) throw badLine(line, `gives key ${key} a second time`);
    values.set(key, frequencyIn(frequency, line));
  }
  const highest = Math.max(...values.keys());
  const isUnbroken = values.has(0) && highest === values.size - 1;
  if (isUnbroken && highest < MIDI_NOTES - 1)
    throw unreadable(`This list is cut short: it stops at key ${highest} of 127.`);
  return values;
}

/** The `, ` of `264, 297`. A comma alone may be a decimal one. */
const BETWEEN_VALUES = /[,;]?\s+|;/;

function plainValues(lines: TextLine[]): Map<number, Frequency> {
  const wordsOf = (line: TextLine): string[] => contentOf(line).split(BETWEEN_VALUES);
  const values = lines.flatMap((line) => wordsOf(line).map((word) => frequencyIn(word, line)));
  if (values.length === MIDI_NOTES) return new Map(values.entries());
  const doubt = values.length < MIDI_NOTES ? " It may be cut short." : "";
  throw unreadable(`A list needs 128 frequencies, one for each key, and this has ${values.length}.${doubt}`);
}

function frequencyIn(text: string, line: TextLine): Frequency {
  const decimal = readDecimal(text);
  if (!decimal || decimal.value < 0) throw badLine(line, "is not a frequency in hertz");
  return decimal;
}

/** A list is rounded to some decimals or to some digits, and may drop closing zeros. Its longest values tell. */
function precisionOf(values: Frequency[]): (hertz: number) => number {
  const firstPlace = (hertz: number): number => Math.floor(Math.log10(hertz));
  const finestPlace = Math.min(...values.map(({ lastPlace }) => lastPlace));
  const widestSpan = Math.max(...values.map(({ value, lastPlace }) => firstPlace(value) - lastPlace));
  return (hertz) => {
    const unit = 10 ** Math.max(finestPlace, firstPlace(hertz) - widestSpan);
    return Math.min(COARSEST_STEP, 1200 * Math.log2(1 + unit / hertz));
  };
}
