import { MIDI_NOTES } from "../../keymap";
import { unreadable } from "./table";
import { badLine, readDecimal, withoutBlanks, type TextLine } from "./text";

/** `note 60 = 6000` has the name `note60`. The value has lost its quotes and its comment. */
export interface Entry {
  name: string;
  value: string;
  line: TextLine;
}

export interface Sections {
  description: string;
  notes: string[];
  /** By a section's name in lower case, without spaces. */
  entriesOf: (section: string) => Entry[];
}

export function isTun(lines: TextLine[]): boolean {
  return lines.some((line) => ["scalebegin", ...TUNING_SECTIONS].includes(sectionOf(line) ?? ""));
}

/** The sections of a `.tun` file's first scale. */
export function readSections(lines: TextLine[]): Sections {
  const end = lines.findIndex((line) => sectionOf(line) === "scaleend");
  const sections = new Map<string, TextLine[]>();
  let current: TextLine[] = [];
  for (const line of end < 0 ? lines : lines.slice(0, end)) {
    const section = sectionOf(line);
    if (section !== undefined) {
      current = sections.get(section) ?? [];
      sections.set(section, current);
    } else if (!line.text.startsWith(";")) current.push(line);
  }
  if (end < 0 && sections.has("scalebegin"))
    throw unreadable("This .tun file is cut short: it has [Scale Begin] and no [Scale End].");

  const entriesOf = (section: string): Entry[] => (sections.get(section) ?? []).flatMap(readEntry);
  const opening = lines.find(({ text }) => !BANNER.test(text))?.text ?? "";
  const title = opening.startsWith(";") ? opening.slice(1) : "";
  const hasMore = end >= 0 && isTun(lines.slice(end));
  return {
    description: lastEntry(entriesOf("info"), "name")?.value ?? title,
    notes: hasMore ? ["The file holds several scales. This is the first."] : [],
    entriesOf,
  };
}

export function lastEntry(entries: Entry[], name: string): Entry | undefined {
  return entries.filter((entry) => entry.name === name).at(-1);
}

/** Entries such as `note 60`, in the file's order. Those past the keyboard's ends are left out. */
export function keyedEntries(entries: Entry[], word: string): { key: number; entry: Entry }[] {
  const keyed = entries
    .filter(({ name }) => name.startsWith(word) && WHOLE.test(name.slice(word.length)))
    .map((entry) => ({ key: Number(entry.name.slice(word.length)), entry }));
  return keyed.filter(({ key }) => key < MIDI_NOTES);
}

export function numberIn({ value, line }: Entry): { value: number; lastPlace: number } {
  const decimal = readDecimal(value);
  if (!decimal) throw badLine(line, 'needs a number after "="');
  return decimal;
}

const TUNING_SECTIONS = ["tuning", "exacttuning", "functionaltuning"];
/** `; VAZ Plus/AnaMark softsynth tuning file`, which many programs write above the title. */
const BANNER = /^;\s*(?:VAZ|AnaMark)\b/i;
/** `[Exact Tuning]` */
const SECTION = /^\[([^\]]*)\]/;
/** `"#=0 %700"` */
const QUOTED = /^"(.*)"/;
/** `note 60`, or what is left of it in a file that is cut short. */
const NOTE_ALONE = /^note\s*(?:-?\d|$)/i;
/** `60` */
const WHOLE = /^\d+$/;

function sectionOf({ text }: TextLine): string | undefined {
  const name = SECTION.exec(text)?.[1];
  return name === undefined ? undefined : folded(name);
}

function readEntry(line: TextLine): Entry[] {
  const equals = line.text.indexOf("=");
  if (equals < 0 && NOTE_ALONE.test(line.text)) throw badLine(line, 'has no "=". The file may be cut short');
  if (equals < 0) return [];
  const rest = line.text.slice(equals + 1).trim();
  const value = QUOTED.exec(rest)?.[1] ?? rest.split(";", 1)[0]!;
  return [{ name: folded(line.text.slice(0, equals)), value: value.trim(), line }];
}

function folded(name: string): string {
  return withoutBlanks(name).toLowerCase();
}
