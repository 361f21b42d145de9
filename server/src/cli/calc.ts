import { createInterface } from "node:readline";
import {
  calculate,
  adviceOn,
  signatureOf,
  noteOn,
  toJson,
  present,
  FUNCTION_GROUPS,
  type Calculation,
} from "../features/calculator";
import { ratioTable } from "../model/ratio-list";
import { DEFAULT_SETTINGS } from "../model/settings";
import { RatioLensError, attempt } from "../math/errors";
import { finish } from "../math/work";
import { EXIT, colours, complain, flush, pointAt, print, printJson, printTable, printable } from "./output";

export async function calc(expressions: string[], asJson: boolean): Promise<number> {
  let status: number = EXIT.ok;
  const isAlone = expressions.length === 1;
  if (expressions.length === 0 && process.stdin.isTTY) complain("Type an expression a line, such as 3/2. Ctrl+D ends.");
  for await (const input of expressions.length > 0 ? expressions : nonBlankLines()) {
    // Lazy values can still fail while they are shown.
    const error = attempt(() => (asJson ? printAsJson : printAsText)(input, finish(calculate(input)), isAlone));
    if (error instanceof RatioLensError) {
      if (asJson) printJson({ input, error: { kind: error.kind, message: error.message } });
      else printError(input, error);
      status = EXIT.badInput;
    }
    flush();
  }
  return status;
}

export function listFunctions(): number {
  for (const [heading, functions] of Object.entries(FUNCTION_GROUPS)) {
    print(colours.bold(heading));
    for (const entry of functions)
      print(`  ${signatureOf(entry)}\n      ${entry.help}\n      ${colours.dim(`Example: ${entry.example}`)}`);
  }
  return EXIT.ok;
}

async function* nonBlankLines(): AsyncGenerator<string> {
  for await (const line of createInterface({ input: process.stdin, crlfDelay: Infinity })) {
    if (line.trim() !== "") yield line.trim();
  }
}

function printAsJson(input: string, { value }: Calculation): void {
  printJson({ input, value: toJson(value), note: noteOn(value) });
}

function printAsText(input: string, calculation: Calculation, isAlone: boolean): void {
  const { value } = calculation;
  const rows = value.kind === "ratios" ? [] : present(calculation, DEFAULT_SETTINGS);
  if (!isAlone) print(colours.bold(printable(input)));
  if (value.kind === "ratios" && value.ratios.length > 0)
    printTable(ratioTable(value.ratios, value.target, DEFAULT_SETTINGS), true);
  for (const group of new Set(rows.map((row) => row.group))) {
    if (group) print(`\nOr, ${group}:`);
    const members = rows.filter((row) => row.group === group);
    const namesFirst = value.kind === "record" || members.some(({ label }) => label === "cents");
    printTable(
      members.map(({ text, label, detail = "" }) => (namesFirst ? [label, text, detail] : [text, label, detail])),
      false,
    );
  }
  const note = noteOn(value) ?? adviceOn(calculation);
  if (note) print(note);
  if (!isAlone) print("");
}

function printError(input: string, { kind, message, span }: RatioLensError): void {
  complain(`error: ${message} [${kind}]`);
  for (const line of pointAt(input, span?.start ?? 0, span?.end ?? input.length)) complain(`  ${line}`);
}
