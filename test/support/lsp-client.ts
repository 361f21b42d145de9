import { spawn } from "node:child_process";
import { StreamMessageReader, StreamMessageWriter, createMessageConnection } from "vscode-languageserver/node";
import { CLI } from "./cli";

/** What a client declares to get code actions with their edits. */
export const ACTION_LITERALS = { codeActionLiteralSupport: { codeActionKind: { valueSet: [] } } };

/** Starts a language server over real stdio, and initialises it unless told not to. */
export async function startServer({
  capabilities = {},
  initializationOptions,
  args = [CLI, "lsp", "--stdio"],
  onRequest,
  initialize = true,
} = {}) {
  // To read extra certificates would take a start longer than all that we add to it.
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
  const child = spawn(process.execPath, args, { stdio: ["pipe", "pipe", "inherit"], env });
  const connection = createMessageConnection(
    new StreamMessageReader(child.stdout),
    new StreamMessageWriter(child.stdin),
  );
  const pushed = new Map();
  const logged = [];
  const versions = new Map();
  connection.onNotification(
    "textDocument/publishDiagnostics",
    ({ uri, diagnostics }) => void pushed.set(uri, diagnostics),
  );
  connection.onNotification("window/logMessage", (entry) => void logged.push(entry));
  connection.onRequest((method, params) => onRequest?.(method, params) ?? null);
  connection.listen();
  const params = { processId: null, rootUri: null, capabilities, initializationOptions };
  const initialized = initialize ? await connection.sendRequest("initialize", params) : {};
  if (initialize) await connection.sendNotification("initialized", {});
  const about = (method, uri, params) =>
    connection.sendRequest(`textDocument/${method}`, { textDocument: { uri }, ...params });
  return {
    child,
    connection,
    capabilities: initialized.capabilities,
    pushed,
    logged,
    about,
    hover: (uri, line, character) => about("hover", uri, { position: { line, character } }),
    open(uri, text, languageId = "") {
      versions.set(uri, 1);
      return connection.sendNotification("textDocument/didOpen", {
        textDocument: { uri, text, languageId, version: 1 },
      });
    },
    edit(uri, range, text) {
      versions.set(uri, versions.get(uri) + 1);
      const textDocument = { uri, version: versions.get(uri) };
      return connection.sendNotification("textDocument/didChange", { textDocument, contentChanges: [{ range, text }] });
    },
    close: (uri) => connection.sendNotification("textDocument/didClose", { textDocument: { uri } }),
    stop() {
      connection.dispose();
      child.kill();
    },
  };
}

export function range(line, from, to = from, lastLine = line) {
  return { start: { line, character: from }, end: { line: lastLine, character: to } };
}
