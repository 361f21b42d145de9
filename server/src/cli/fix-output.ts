import { createTwoFilesPatch } from "diff";
import { decodeFile } from "../notation/encoding";
import { colours, flush, print, printable } from "./output";

export function printFixed(bytes: Uint8Array, encoding?: string): void {
  flush();
  if (!process.stdout.isTTY) return void process.stdout.write(bytes);
  for (const line of decodeFile(bytes, encoding).text.split(LINE_END)) print(printable(line));
}

export function printDiff(path: string, before: Uint8Array, after: Uint8Array, named?: string): void {
  const old = decodeFile(before, named);
  const fresh = decodeFile(after, named);
  const nameOf = ({ encoding }: typeof old): string => encoding.name + (encoding.hasBom ? " with a BOM" : "");
  if (nameOf(old) !== nameOf(fresh)) print(`${printable(path)}: from ${nameOf(old)} to ${nameOf(fresh)}`);
  if (old.text === fresh.text) return;

  const from = old.text.replace(LINE_END, "\n");
  const to = fresh.text.replace(LINE_END, "\n");
  const patch = createTwoFilesPatch(path, path, from, to, undefined, undefined, { timeout: 2000 });
  if (patch === undefined) return print(`${printable(path)}: too many lines change to show them.`);
  const lines = patch.replace(PREAMBLE, "").trimEnd().split("\n");
  for (const line of lines) {
    const withTabs = line.split("\t").map(printable).join("\t");
    print(line.startsWith("+") ? colours.green(withTabs) : line.startsWith("-") ? colours.red(withTabs) : withTabs);
  }
}

/** `\r\n`, `\r` or `\n` */
const LINE_END = /\r\n|\r|\n/g;
/** `Index: a.scl` and a rule, before the line `--- a.scl` */
const PREAMBLE = /^[^]*?(?=^---)/m;
