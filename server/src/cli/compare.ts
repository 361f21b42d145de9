import { compareScales, describeLikeness, type Comparison } from "../features/compare";
import { DEFAULT_SETTINGS } from "../model/settings";
import { pitchCount, showCents, showDeviation } from "../model/wording";
import { EXIT, colours, print, printJson, printTable, printable } from "./output";
import { readNamedScale, type WholeScale } from "./whole-scale";

export interface CompareOptions {
  format: "text" | "json";
  tolerance?: number;
  encoding?: string;
}

export function compare(first: string, second: string, options: CompareOptions): number {
  const a = readNamedScale(first, options);
  if (typeof a === "number") return a;
  // Standard input can be read only once.
  const b = second === first ? a : readNamedScale(second, options);
  if (typeof b === "number") return b;
  const comparison = compareScales(a.pitches, b.pitches, options.tolerance);
  const { relation, degree, degreeOfB, maxError, pitches } = comparison;
  if (options.format === "json") printJson({ relation, degree, degreeOfB, maxError, pitches });
  else printComparison(a, b, comparison);
  return EXIT.ok;
}

function printComparison(a: WholeScale, b: WholeScale, comparison: Comparison): void {
  const { relation, degree, degreeOfB, maxError, pitches, centsOfA, centsOfB } = comparison;
  const cents = (value: number): string => showCents(value, DEFAULT_SETTINGS);
  printHeading("A", a, centsOfA);
  printHeading("B", b, centsOfB);
  const pairing = relation === "different" ? " Each pitch is paired with its nearest." : "";
  print(`\n${describeLikeness(comparison, "A", "B")}.${pairing} The largest difference is ${cents(maxError)}.\n`);
  const heading = (name: string, from: number | undefined): string => (from ? `${name} from degree ${from}` : name);
  const rows = pitches.map((pair) => {
    const isNil = cents(pair.difference) === cents(0);
    return [cents(pair.a), cents(pair.b), isNil ? "" : showDeviation(pair.difference, DEFAULT_SETTINGS)];
  });
  printTable([[heading("A", degree), heading("B", degreeOfB), "B − A"], ...rows], true);
}

function printHeading(letter: string, { file, description }: WholeScale, cents: number[]): void {
  const facts = `${pitchCount(cents.length)} in ${showCents(cents.at(-1)!, DEFAULT_SETTINGS)}`;
  print(`${letter}  ${colours.bold(printable(file))} (${facts})  ${printable(description)}`.trimEnd());
}
