import type { Work } from "../../math/work";
import type { Listing } from "../../protocol";
import { calculate, adviceOn, noteOn, present, suggest } from "../calculator";
import type { Settings } from "../../model/settings";
import { MOST_ROWS, orError } from "./listing";

export function* calculation(input: string, settings: Settings): Work<Listing> {
  const listing = input.trim() === "" ? { rows: [] } : yield* orError(input, results(input, settings));
  return { ...listing, suggestions: suggest(input) };
}

function* results(input: string, settings: Settings): Work<Listing> {
  const calculation = yield* calculate(input, MOST_ROWS);
  return { rows: present(calculation, settings), note: noteOn(calculation.value) ?? adviceOn(calculation) };
}
