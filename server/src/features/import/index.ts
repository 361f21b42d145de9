import { RatioLensError } from "../../math/errors";
import { readTables } from "../../notation/formats/read";
import { excerpt, type ReadTable } from "../../notation/formats/read/table";
import type { Choice } from "../../protocol";
import { layOut } from "./layout";
import { writeFiles } from "./write";

/** The texts of an `.scl` and a `.kbm`, with what the user should know; or the tunings to choose between. */
export type Imported = { scale: string; map: string; notes: string[] } | { programs: Choice[] };

/** `name` describes a scale that has no name of its own. Bad input throws a `RatioLensError` that names the cause. */
export function importTuning(bytes: Uint8Array, name: string, program?: number): Imported {
  const tables = readTables(bytes);
  if (tables.length > 1 && program === undefined) return { programs: tables.map(choiceOf) };
  const table = chosen(tables, program);
  const layout = layOut(table.keys);
  const description = excerpt(table.description, 200) || excerpt(name, 200);
  return { ...writeFiles(layout, description), notes: [...layout.notes, ...table.notes] };
}

function chosen(tables: ReadTable[], program: number | undefined): ReadTable {
  const table = tables.find((each) => program === undefined || (each.program ?? program) === program);
  if (table) return table;
  const held = tables.map((each) => each.program).join(", ");
  throw new RatioLensError("range", `This file has no program ${program}. It has ${excerpt(held, 80)}.`);
}

function choiceOf({ program = 0, description }: ReadTable): Choice {
  const bank = Math.floor(program / 128);
  const label = bank > 0 ? `Bank ${bank}, program ${program % 128}` : `Program ${program}`;
  return { value: String(program), label, detail: excerpt(description, 80) || undefined };
}
