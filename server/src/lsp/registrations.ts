import * as lsp from "vscode-languageserver";
import { LANGUAGES, TUNING_FILES } from "../protocol";
import { sendAndForget, type Session } from "./session";

/** Offered for every document, a formatter and an outline would compete with the user's own for Markdown. */
export function registerForTuningFiles({ connection, client: { registers } }: Session): void {
  const registrations = lsp.BulkRegistration.create();
  const only = (...languages: string[]): { documentSelector: lsp.DocumentSelector } => ({
    documentSelector: languages.map((language) => ({ language })),
  });
  if (registers.perLanguage) {
    registrations.add(lsp.DocumentFormattingRequest.type, only(LANGUAGES.scale));
    registrations.add(lsp.DocumentSymbolRequest.type, only(LANGUAGES.scale, LANGUAGES.keymap));
  }
  if (registers.watchers) {
    registrations.add(lsp.DidChangeWatchedFilesNotification.type, {
      watchers: [{ globPattern: TUNING_FILES }],
    });
  }
  if (registers.configuration) registrations.add(lsp.DidChangeConfigurationNotification.type, { section: "ratioLens" });
  if (Object.values(registers).includes(true)) sendAndForget(connection, connection.client.register(registrations));
}
