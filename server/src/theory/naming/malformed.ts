import { RatioLensError } from "../../math/errors";

/** The error for a name that cannot be read. */
export function malformed(problem: string): RatioLensError {
  return new RatioLensError("syntax", problem);
}
