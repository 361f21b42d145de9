import type { Line, Span } from "../text";

/** One of Ableton's `! @ABL NAME arguments` lines. The span is that of the name. */
export interface Directive extends Span {
  line: Line;
  name: string;
  args: DirectiveArgument[];
}

export interface DirectiveArgument extends Span {
  /** Without its quotes. */
  text: string;
}

export function readDirectives(lines: Line[]): Directive[] {
  const mayBeDirectives = lines.filter(({ text }) => text.includes("@ABL"));
  return mayBeDirectives.flatMap((line) => readDirective(line) ?? []);
}

/** One a degree, starting with 1/1. */
export function noteNames(directives: Directive[]): string[] {
  return directives.find(({ name }) => name === "NOTE_NAMES")?.args.map(({ text }) => text.trim()) ?? [];
}

/** Each name ends in a space, since Live appends the octave. */
export function noteNamesDirective(names: string[]): string {
  return `! @ABL NOTE_NAMES ${names.map((name) => `"${name.replaceAll('"', "''")} "`).join(" ")}`;
}

/** The degree that the file pins to a frequency, if it does so validly. */
export function referencePitch(directives: Directive[], size: number): { degree: number; hz: number } | undefined {
  const [, degree = NaN, hz = NaN] = numbersOfDirective(directives, "REFERENCE_PITCH");
  const isDegree = Number.isInteger(degree) && degree >= 0 && degree < size;
  return isDegree && hz > 0 && hz < Infinity ? { degree, hz } : undefined;
}

/** The arguments of the first directive of this name; NaN for one that is no number. */
export function numbersOfDirective(directives: Directive[], name: string): number[] {
  const args = directives.find((directive) => directive.name === name)?.args ?? [];
  return args.map(({ text }) => Number(text));
}

/** `! @ABL NOTE_NAMES` */
const HEAD = /^!\s*@ABL\b\s*(\S*)/;
/** `440`, `"C sharp"` */
const ARGUMENT = /"([^"]*)"?|\S+/g;

function readDirective(line: Line): Directive | undefined {
  const [head, name = ""] = HEAD.exec(line.text) ?? [];
  if (head === undefined) return undefined;
  const end = line.start + head.length;
  const args = Array.from(line.text.slice(head.length).matchAll(ARGUMENT), (match) => ({
    start: end + match.index,
    end: end + match.index + match[0].length,
    text: match[1] ?? match[0],
  }));
  return { line, name, args, start: end - name.length, end };
}
