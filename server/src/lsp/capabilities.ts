import * as lsp from "vscode-languageserver";
import { APPLY_EDITS, SCALE_ACTION_KIND, type InitializationOptions } from "../protocol";

/** What the client can do, in our terms. */
export interface Client {
  hasCommands: boolean;
  /** Where a diagnostic code is explained, if the client can show links. */
  helpFor: (code: string) => string | undefined;
  pullsDiagnostics: boolean;
  showsMarkdown: boolean;
  /** The form in which it can take a code action. */
  takesActions: "literals" | "commands" | "none";
  nestsSymbols: boolean;
  checksVersions: boolean;
  answersConfiguration: boolean;
  registers: Record<"configuration" | "watchers" | "perLanguage", boolean>;
  refreshes: Record<"hints" | "lenses", boolean>;
}

export function readClient(
  { textDocument, workspace }: lsp.ClientCapabilities,
  options: InitializationOptions,
): Client {
  const { manualUri, manualAnchors } = options;
  const hasCommands = options.hasRatioLensCommands === true;
  const hoverFormat = textDocument?.hover?.contentFormat?.find((format) => ["markdown", "plaintext"].includes(format));
  // Our commands come in literals, so a client that has them takes those too.
  const takesLiterals = hasCommands || Boolean(textDocument?.codeAction?.codeActionLiteralSupport);
  const withoutLiterals = workspace?.applyEdit ? "commands" : "none";
  return {
    hasCommands,
    helpFor: (code) =>
      manualUri && textDocument?.publishDiagnostics?.codeDescriptionSupport
        ? `${manualUri}#${manualAnchors?.[code] ?? code}`
        : undefined,
    // A client that cannot be told to pull again would miss a save, new settings and an edit of a map's scale.
    pullsDiagnostics: Boolean(textDocument?.diagnostic && workspace?.diagnostics?.refreshSupport),
    showsMarkdown: hoverFormat === "markdown",
    takesActions: takesLiterals ? "literals" : withoutLiterals,
    nestsSymbols: textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport ?? false,
    checksVersions: workspace?.workspaceEdit?.documentChanges ?? false,
    answersConfiguration: workspace?.configuration ?? false,
    registers: {
      configuration: workspace?.didChangeConfiguration?.dynamicRegistration ?? false,
      watchers: workspace?.didChangeWatchedFiles?.dynamicRegistration ?? false,
      // Only our own client is known to use our language ids.
      perLanguage: hasCommands,
    },
    refreshes: {
      hints: workspace?.inlayHint?.refreshSupport ?? false,
      lenses: workspace?.codeLens?.refreshSupport ?? false,
    },
  };
}

export function capabilitiesFor(client: Client): lsp.ServerCapabilities {
  const { hasCommands, pullsDiagnostics, registers, takesActions } = client;
  const codeActionKinds = [
    "quickfix",
    "refactor",
    "refactor.rewrite",
    SCALE_ACTION_KIND,
    "source.fixAll",
    "source.fixAll.ratioLens",
  ];
  return {
    textDocumentSync: { openClose: true, change: lsp.TextDocumentSyncKind.Incremental, save: true },
    hoverProvider: true,
    codeActionProvider: takesActions === "literals" ? { codeActionKinds } : takesActions === "commands",
    executeCommandProvider: takesActions === "commands" ? { commands: [APPLY_EDITS] } : undefined,
    inlayHintProvider: true,
    codeLensProvider: hasCommands ? {} : undefined,
    completionProvider: {},
    documentSymbolProvider: !registers.perLanguage,
    documentFormattingProvider: !registers.perLanguage,
    diagnosticProvider: pullsDiagnostics
      ? { identifier: "ratio-lens", interFileDependencies: true, workspaceDiagnostics: false }
      : undefined,
  };
}
