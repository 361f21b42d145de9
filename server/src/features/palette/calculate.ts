import { grouped } from "../../math/errors";
import type { Work } from "../../math/work";
import type { Listing } from "../../protocol";
import { calculate } from "../calculator";
import { noteOn } from "../calculator/json";
import { present } from "../calculator/present";
import { suggest } from "../calculator/suggest";
import type { Settings } from "../settings";
import { MOST_ROWS, orError } from "./listing";

export function* calculation(input: string, settings: Settings): Work<Listing> {
  const listing = input.trim() === "" ? { rows: [] } : yield* orError(input, results(input, settings));
  return { ...listing, suggestions: suggest(input) };
}

function* results(input: string, settings: Settings): Work<Listing> {
  const { expression, value } = yield* calculate(input, MOST_ROWS);
  if (value.kind !== "ratios" || value.ratios.length <= MOST_ROWS) {
    return { rows: present({ expression, value }, settings), note: noteOn(value) };
  }
  const first = { ...value, ratios: value.ratios.slice(0, MOST_ROWS) };
  return {
    rows: present({ expression, value: first }, settings),
    note: `The list is cut off after ${grouped(MOST_ROWS)}.`,
  };
}
