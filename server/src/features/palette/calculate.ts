import type { Work } from "../../math/work";
import type { Listing } from "../../protocol";
import { calculate } from "../calculator";
import { adviceOn } from "../calculator/advice";
import { noteOn } from "../calculator/json";
import { present } from "../calculator/present";
import { suggest } from "../calculator/suggest";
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
