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
  return mayBeDirectives.flatMap((line) => {
    const [head, name = ""] = /^!\s*@ABL\b\s*(\S*)/.exec(line.text) ?? [];
    if (head === undefined) return [];
    const end = line.start + head.length;
    const args = Array.from(line.text.slice(head.length).matchAll(/"([^"]*)"?|\S+/g), (match) => ({
      start: end + match.index,
      end: end + match.index + match[0].length,
      text: match[1] ?? match[0],
    }));
    return [{ line, name, args, start: end - name.length, end }];
  });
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
  const args = directives.find(({ name }) => name === "REFERENCE_PITCH")?.args ?? [];
  const [, degree = NaN, hz = NaN] = args.map(({ text }) => Number(text));
  return Number.isInteger(degree) && degree >= 0 && degree < size && hz > 0 && hz < Infinity
    ? { degree, hz }
    : undefined;
}
