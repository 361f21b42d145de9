import { RatioLensError } from "../../math/errors";
import type { Work } from "../../math/work";
import type { Listing } from "../../protocol";

/** A palette shows no more than a person would scroll through. */
export const MOST_ROWS = 500;

/** The listing, or an empty one that tells what is wrong with the input and where. */
export function* orError<T extends Listing>(input: string, work: Work<T>): Work<T | Listing> {
  try {
    return yield* work;
  } catch (error) {
    if (!(error instanceof RatioLensError)) throw error;
    return { rows: [], error: { kind: error.kind, message: error.message, pointer: pointAt(input, error) } };
  }
}

function pointAt(input: string, { span }: RatioLensError): string | undefined {
  if (!span) return undefined;
  const before = input.slice(0, span.start);
  const place = input.slice(span.start, span.end);
  const after = input.slice(span.end);
  return `${before.length > 30 ? "…" : ""}${before.slice(-30)}▸${place.slice(0, 40)}◂${after.slice(0, 20)}`;
}
