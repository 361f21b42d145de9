import type { Diagnostic, DocumentDiagnosticParams, DocumentDiagnosticReport } from "vscode-languageserver";
import { diagnose } from "../features/diagnostics";
import type { Document } from "../model/document";
import type { Settings } from "../model/settings";
import { toDiagnostic } from "./convert";
import { STRING } from "./params";
import type { Handlers } from "./requests";
import { sendAndForget, type Session } from "./session";
import type { Opened } from "./workspace";

/** Pushes diagnostics after each change, or tells a client that pulls them to ask again. */
export function reportDiagnostics(session: Session): void {
  const { connection, workspace, configuration } = session;

  async function publish(uri: string): Promise<void> {
    const settings = workspace.isOpen(uri) ? await configuration.settingsFor(uri) : undefined;
    const opened = await toCheck(session, uri);
    const diagnostics = opened && settings ? diagnosticsOf(session, opened, settings) : [];
    await connection.sendDiagnostics({ uri, version: opened?.text.version, diagnostics });
  }

  // Changes that arrive together are answered once.
  const due = new Set<string>();
  const push = (uri: string): void => {
    if (due.has(uri)) return;
    due.add(uri);
    setTimeout(() => {
      due.delete(uri);
      if (session.stage === "running") sendAndForget(connection, publish(uri));
    });
  };
  const invalidate = (uris: string[]): void => {
    if (!session.client.pullsDiagnostics) uris.forEach(push);
    else sendAndForget(connection, connection.languages.diagnostics.refresh());
  };

  // A client that pulls asks by itself after an edit.
  workspace.onChange = (uri, edited) => (edited && session.client.pullsDiagnostics ? undefined : invalidate([uri]));
  workspace.onClose = (uri) => {
    configuration.forget(uri);
    if (!session.client.pullsDiagnostics) push(uri);
  };
  configuration.onChange(() => invalidate(workspace.uris));
}

/** VS Code pulls for every other tab after a keystroke. Where nothing has changed, nothing is computed. */
export function diagnosticHandlers(session: Session): Handlers {
  const lastReports = new WeakMap<Document, { resultId: string; inputs: unknown[] }>();
  let reportCount = 0;

  async function answer(params: DocumentDiagnosticParams, settings: Settings): Promise<DocumentDiagnosticReport> {
    const opened = await toCheck(session, params.textDocument.uri);
    if (!opened) return { kind: "full", items: [] };
    const { document, text } = opened;
    const inputs = [text.version, settings, document.saved, document.paired, document.pairedMap];
    const last = lastReports.get(document);
    const clientHasLast = last !== undefined && last.resultId === params.previousResultId;
    if (clientHasLast && inputs.every((input, index) => input === last.inputs[index]))
      return { kind: "unchanged", resultId: last.resultId };
    const resultId = String(++reportCount);
    lastReports.set(document, { resultId, inputs });
    return { kind: "full", resultId, items: diagnosticsOf(session, opened, settings) };
  }

  return { "textDocument/diagnostic": { params: { textDocument: { uri: STRING } }, answer } };
}

/** The address of a file's earlier version, which nobody can mend: "git:/a.scl?…", the left side of a diff. */
const EARLIER_VERSION = /^(?:git|gitlens|vscode-local-history):/;

async function toCheck({ workspace }: Session, uri: string): Promise<Opened | undefined> {
  return EARLIER_VERSION.test(uri) ? undefined : workspace.getWithSurroundings(uri);
}

function diagnosticsOf({ client }: Session, { text, document }: Opened, settings: Settings): Diagnostic[] {
  return diagnose(document, settings).map((problem) => toDiagnostic(text, problem, client));
}
