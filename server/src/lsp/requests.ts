import { ErrorCodes, ResponseError, type CancellationToken } from "vscode-languageserver";
import type { Settings } from "../model/settings";
import type { Requests } from "../protocol";
import { checkParams, type Shape } from "./params";
import type { Session } from "./session";

/** One request: the shape that its parameters are checked against, and its answer. */
export interface Handler<Params = never, Result = unknown> {
  params: Shape;
  answer: (params: Params, settings: Settings, token: CancellationToken) => Result | Promise<Result>;
}

/** By method. */
export type Handlers = Record<string, Handler>;

/** The requests of `protocol`. */
export type CustomHandlers = {
  [Method in keyof Requests]: Handler<Requests[Method][0], Requests[Method][1]> & {
    params: Record<keyof Requests[Method][0], Shape>;
  };
};

/**
 * Every request but `initialize` and `shutdown` comes this way, and is answered by its document's settings.
 * `makeOwn` is called at the first request of our own, so that a start does not load their code.
 */
export function answerRequests(session: Session, standard: Handlers, makeOwn: () => Handlers): void {
  let own: Handlers | undefined;
  session.connection.onRequest(async (method, params, token) => {
    requireRunning(session);
    const handlers = method.startsWith("ratioLens/") ? (own ??= makeOwn()) : standard;
    const handler = Object.hasOwn(handlers, method) ? handlers[method] : undefined;
    if (!handler) throw new ResponseError(ErrorCodes.MethodNotFound, `There is no request ${method}.`);
    checkParams(handler.params, params ?? {});
    const settings = await session.configuration.settingsFor(documentOf(params ?? {}));
    return handler.answer(params as never, settings, token);
  });
}

export function requireRunning({ stage }: Session): void {
  if (stage === "new") throw new ResponseError(ErrorCodes.ServerNotInitialized, "Send initialize first.");
  if (stage === "shutDown") throw new ResponseError(ErrorCodes.InvalidRequest, "The server has been shut down.");
}

function documentOf(params: { uri?: unknown; textDocument?: { uri?: unknown } }): string | undefined {
  const uri = params.textDocument?.uri ?? params.uri;
  return typeof uri === "string" && uri !== "" ? uri : undefined;
}
