import type { Diagnostic } from "vscode-languageserver";
import { diagnose } from "../features/diagnostics";
import { toDiagnostic } from "./convert";
import { sendAndForget, type Session } from "./session";

/** Answers a client that pulls diagnostics, and pushes them to one that cannot. */
export function reportDiagnostics(session: Session): void {
  const { connection, workspace, configuration } = session;
  const compute = async (uri: string): Promise<{ version?: number; diagnostics: Diagnostic[] }> => {
    const settings = await configuration.current();
    const opened = await workspace.getWithSurroundings(uri);
    if (!opened) return { diagnostics: [] };
    const diagnostics = diagnose(opened.document, settings).map((problem) =>
      toDiagnostic(opened.text, problem, session.client),
    );
    return { version: opened.text.version, diagnostics };
  };

  // Changes that arrive together are answered once.
  const due = new Set<string>();
  const push = (uri: string): void => {
    if (due.has(uri)) return;
    due.add(uri);
    setTimeout(() => {
      due.delete(uri);
      sendAndForget(
        connection,
        compute(uri).then((report) => connection.sendDiagnostics({ uri, ...report })),
      );
    });
  };
  const invalidate = (uris: string[]): void => {
    const { pullsDiagnostics, refreshes } = session.client;
    if (!pullsDiagnostics) uris.forEach(push);
    else if (refreshes.diagnostics) sendAndForget(connection, connection.languages.diagnostics.refresh());
  };

  connection.languages.diagnostics.on(async ({ textDocument }) => ({
    kind: "full",
    items: (await compute(textDocument.uri)).diagnostics,
  }));
  // A client that pulls asks by itself after an edit.
  workspace.onChange = (uri, edited) => (edited && session.client.pullsDiagnostics ? undefined : invalidate([uri]));
  workspace.onClose = (uri) => (session.client.pullsDiagnostics ? undefined : push(uri));
  configuration.onChange(() => invalidate(workspace.uris));
}
