import { LSPErrorCodes, ResponseError, type CancellationToken } from "vscode-languageserver";
import type { Work } from "../math/work";

const SLICE_MS = 10;

/** Does long work in slices, so that other requests are answered meanwhile and this one can be cancelled. */
export async function runWork<T>(work: Work<T>, token: CancellationToken): Promise<T> {
  for (;;) {
    const until = Date.now() + SLICE_MS;
    do {
      const step = work.next();
      if (step.done) return step.value;
    } while (Date.now() < until);
    await new Promise((resolve) => setTimeout(resolve));
    if (token.isCancellationRequested) throw new ResponseError(LSPErrorCodes.RequestCancelled, "Cancelled.");
  }
}
