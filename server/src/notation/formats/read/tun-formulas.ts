import { grouped } from "../../../math/errors";
import { MIDI_NOTES } from "../../keymap";
import { IMPORT_LIMITS, pastLimit, unreadable } from "./table";
import { badLine, readDecimal, withoutBlanks } from "./text";
import { keyedEntries, lastEntry, numberIn, type Entry } from "./tun-sections";

/** Each key's hertz, from a `.tun` file's [Functional Tuning] and [Mapping]. */
export function runFormulas(entries: Entry[], mapping: Entry[]): number[] {
  let hertz = equalStart(lastEntry(entries, "initequal"));
  let work = 0;
  for (const { key, entry } of keyedEntries(entries, "note")) {
    const formula = readFormula(entry);
    const keys = keysOfRun(key, formula["~"]?.value ?? 1);
    work += formula["!"] ? MIDI_NOTES : keys.length;
    if (work > IMPORT_LIMITS.formulaSteps)
      throw pastLimit(`This file's formulas are past the limit of ${grouped(IMPORT_LIMITS.formulaSteps)} steps.`);
    if (formula["!"]) hertz = scaled(hertz, formula["!"].value / hertz[key]!);
    else for (const each of keys) hertz[each] = evaluate(formula, each, hertz, entry);
  }
  const played = notesOfKeys(mapping).map((note) => hertz[note]!);
  const broken = played.findIndex((frequency) => !(frequency > 0 && frequency < Infinity));
  if (broken >= 0) throw unreadable(`This file's formulas give key ${broken} no finite frequency above zero.`);
  return played;
}

/** By mark: `#` base, `*`, `/`, `%` cents, `+` shift, `~` run, `!` the key's frequency. */
type Formula = Partial<Record<string, Term>>;

interface Term {
  /** `=` for a key, `>` for a distance in keys, or nothing for a plain number. */
  reference: string;
  value: number;
}

/** `#>-2`, `%701.955` */
const TERM = /([#+][=>]?|[*/%~!])([-+]?[\d.,]+(?:e[-+]?\d+)?)/giy;
/** `(69,440)` */
const KEY_AND_HERTZ = /^\((-?\d+),(.+)\)$/;

function readFormula({ value: written, line }: Entry): Formula {
  const text = withoutBlanks(written);
  const formula: Formula = {};
  let length = 0;
  for (const [term, marks, digits] of text.matchAll(TERM)) {
    const decimal = readDecimal(digits!);
    if (!decimal) break;
    formula[marks![0]!] = { reference: marks!.slice(1), value: decimal.value };
    length += term.length;
  }
  if (length < text.length) throw badLine(line, "is not a formula");
  return formula;
}

function evaluate(formula: Formula, key: number, hertz: number[], { line }: Entry): number {
  const resolve = ({ reference, value }: Term): number => {
    if (!reference) return value;
    const note = reference === "=" ? value : key + value;
    if (hertz[note] === undefined) throw badLine(line, `refers to note ${note}, which is not one of 0 to 127`);
    return hertz[note];
  };
  const base = formula["#"] ? resolve(formula["#"]) : hertz[key]!;
  const ratio = (formula["*"]?.value ?? 1) / (formula["/"]?.value ?? 1);
  const shift = formula["+"] ? resolve(formula["+"]) : 0;
  return base * ratio * 2 ** ((formula["%"]?.value ?? 0) / 1200) + shift;
}

function keysOfRun(key: number, run: number): number[] {
  const room = run < 0 ? key + 1 : MIDI_NOTES - key;
  const length = Math.max(1, Math.min(room, Math.abs(run)));
  return Array.from({ length }, (_, index) => key + Math.sign(run) * index);
}

function scaled(hertz: number[], factor: number): number[] {
  return hertz.map((frequency) => frequency * factor);
}

function equalStart(entry: Entry | undefined): number[] {
  const [, key = "69", digits = ""] = KEY_AND_HERTZ.exec(withoutBlanks(entry?.value ?? "")) ?? [];
  const frequency = readDecimal(digits)?.value;
  if (entry && !frequency) throw badLine(entry.line, "needs a key and a frequency, such as (69,440)");
  return Array.from({ length: MIDI_NOTES }, (_, each) => (frequency ?? 440) * 2 ** ((each - Number(key)) / 12));
}

function notesOfKeys(mapping: Entry[]): number[] {
  const listed = new Map(keyedEntries(mapping, "keyboard").map(({ key, entry }) => [key, wholeIn(entry)]));
  const loopEntry = lastEntry(mapping, "loopsize");
  const loop = loopEntry ? wholeIn(loopEntry) : 0;
  return Array.from({ length: MIDI_NOTES }, (_, key) => {
    const place = loop > 0 ? key % loop : key;
    const note = (listed.get(place) ?? place) + key - place;
    return Math.max(0, Math.min(MIDI_NOTES - 1, note));
  });
}

function wholeIn(entry: Entry): number {
  const { value } = numberIn(entry);
  if (!Number.isInteger(value)) throw badLine(entry.line, "needs a whole number");
  return value;
}
