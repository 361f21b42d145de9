import { expect, onTestFinished } from "vitest";
import { startServer } from "../support/lsp-client";

export const SCALE = "untitled:a.scl";
export const PATIENT = { timeout: 10_000 };
export const PULLING = { textDocument: { diagnostic: {} }, workspace: { diagnostics: { refreshSupport: true } } };

/** A server that ends with the test. `codes` waits for the diagnostics that it pushes. */
export async function start(options) {
  const server = await startServer(options);
  onTestFinished(server.stop);
  return {
    ...server,
    codes: (uri) => expect.poll(() => server.pushed.get(uri)?.map(({ code }) => code), PATIENT),
    configure: (settings) => server.connection.sendNotification("workspace/didChangeConfiguration", { settings }),
  };
}
