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
    if (yield* works(run(text))) return new RatioLensError(error.kind, withGuess(error.message, text), error.span);
  }
  return error;
}

/** The guess replaces any earlier one, and goes before the list of accepted forms. */
function withGuess(message: string, guess: string): string {
  const [cause, afterForms] = message.replace(EARLIER_GUESS, "").split(` ${ACCEPTED_FORMS}`);
  const guessed = `${cause} Did you mean ${guess}?`;
  return afterForms === undefined ? guessed : `${guessed} ${ACCEPTED_FORMS}`;
}

const LONGEST_INPUT = 200;
/** ` Did you mean nearby?` */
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
