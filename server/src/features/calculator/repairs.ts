import { RatioLensError } from "../../math/errors";
import type { Work } from "../../math/work";
import { ACCEPTED_FORMS } from "../../notation/expression/syntax";
import { REWRITES } from "./rewrites";

/** The same error, with the nearest form of the input that works, if there is one. */
export function* withRepair(
  error: RatioLensError,
  input: string,
  run: (text: string) => Work<unknown>,
): Work<RatioLensError> {
  if (input.length > LONGEST_INPUT) return error;
  let text = input.trim();
  for (const rewrite of REWRITES) {
    const repaired = rewrite(text).trim();
    if (repaired === text) continue;
    text = repaired;
    if (!(yield* works(run(text)))) continue;
    const problem = error.message.replace(EARLIER_GUESS, "");
    const [cause = "", rest] = problem.split(` ${ACCEPTED_FORMS}`);
    const message = `${cause} Did you mean ${text}?${rest === undefined ? "" : ` ${ACCEPTED_FORMS}`}`;
    return new RatioLensError(error.kind, message, error.span);
  }
  return error;
}

const LONGEST_INPUT = 200;
const EARLIER_GUESS = / Did you mean [^?]*\?/;

function* works(work: Work<unknown>): Work<boolean> {
  try {
    yield* work;
    return true;
  } catch (error) {
    if (error instanceof RatioLensError) return false;
    throw error;
  }
}
