import type * as lsp from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import type { Action } from "../features/actions";
import { SEVERITIES } from "../model/codes";
import type { Problem } from "../features/diagnostics";
import type { OutlineItem } from "../features/outline";
import type { Edit, Span } from "../notation/text";
import { COMMANDS } from "../protocol";
import type { Client } from "./capabilities";

/** From the features' offsets and plain text to the protocol's shapes. */

export function toSpan(text: TextDocument, { start, end }: lsp.Range): Span {
  const [a, b] = [text.offsetAt(start), text.offsetAt(end)];
  return { start: Math.min(a, b), end: Math.max(a, b) };
}

export function toRange(text: TextDocument, { start, end }: Span): lsp.Range {
  return { start: text.positionAt(start), end: text.positionAt(end) };
}

export function toTextEdit(text: TextDocument, edit: Edit): lsp.TextEdit {
  return { range: toRange(text, edit), newText: edit.text };
}

export function toDiagnostic(text: TextDocument, problem: Problem, { helpFor }: Client): lsp.Diagnostic {
  const { code, message, severity } = problem;
  const href = helpFor(code);
  return {
    range: toRange(text, problem),
    severity: (SEVERITIES.indexOf(severity) + 1) as lsp.DiagnosticSeverity,
    code,
    codeDescription: href ? { href } : undefined,
    source: "Ratio Lens",
    message,
  };
}

/** Undefined for an action that only our own client can carry out. */
export function toCodeAction(text: TextDocument, action: Action, client: Client): lsp.CodeAction | undefined {
  const { title, kind, confidence, problem, fileAction, encoding } = action;
  const args = encoding ? [text.uri, encoding] : [text.uri];
  const command =
    fileAction && client.hasCommands ? { title, command: COMMANDS[fileAction], arguments: args } : undefined;
  if (action.edits.length === 0 && !command) return undefined;
  const edits = action.edits.map((edit) => toTextEdit(text, edit));
  return {
    title,
    kind,
    isPreferred: confidence ? true : undefined,
    diagnostics: problem && [toDiagnostic(text, problem, client)],
    edit: edits.length > 0 ? toWorkspaceEdit(text, edits, client) : undefined,
    command,
  };
}

export function toWorkspaceEdit(
  { uri, version }: TextDocument,
  edits: lsp.TextEdit[],
  client: Client,
): lsp.WorkspaceEdit {
  return client.checksVersions
    ? { documentChanges: [{ textDocument: { uri, version }, edits }] }
    : { changes: { [uri]: edits } };
}

const SYMBOL_KINDS = { array: 18, number: 16 } as const;

export function toSymbols(
  text: TextDocument,
  items: OutlineItem[],
  client: Client,
): lsp.DocumentSymbol[] | lsp.SymbolInformation[] {
  const nested = ({ name, detail, children, ...span }: OutlineItem): lsp.DocumentSymbol => {
    const range = toRange(text, span);
    const kind = children ? SYMBOL_KINDS.array : SYMBOL_KINDS.number;
    return { name, detail, kind, range, selectionRange: range, children: children?.map(nested) };
  };
  if (client.nestsSymbols) return items.map(nested);
  const all = items.map(nested).flatMap((symbol) => [symbol, ...(symbol.children ?? [])]);
  return all.map(({ name, kind, range }) => ({ name, kind, location: { uri: text.uri, range } }));
}

export function endOfLine(text: TextDocument, line: number): number {
  return text.offsetAt({ line, character: Number.MAX_SAFE_INTEGER });
}
