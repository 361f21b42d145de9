import * as lsp from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import type { Action } from "../features/actions";
import { APPLY_EDITS } from "../protocol";
import { toTextEdit, toWorkspaceEdit } from "./convert";
import { NUMBER, RANGE, STRING, checkParams, listOf, oneOf } from "./params";
import type { Handlers } from "./requests";
import type { Session } from "./session";

/** A client without code-action literals gets a command, sends it back, and is then asked to make the edits. */

interface Edits {
  uri: string;
  version: number;
  edits: lsp.TextEdit[];
}

export function toEditCommand(text: TextDocument, { title, edits }: Action): lsp.Command {
  const argument: Edits = { uri: text.uri, version: text.version, edits: edits.map((edit) => toTextEdit(text, edit)) };
  return { title, command: APPLY_EDITS, arguments: [argument] };
}

export function editCommandHandlers(session: Session): Handlers {
  async function answer(params: lsp.ExecuteCommandParams): Promise<null> {
    const argument: unknown = params.arguments?.[0];
    checkParams(EDITS, argument, "arguments[0]");
    const { uri, version, edits } = argument as Edits;
    const text = session.workspace.get(uri)?.text;
    if (text?.version !== version) fail("The text has changed since this action was offered. Ask for it again.");
    const edit = toWorkspaceEdit(text, edits, session.client);
    const { applied, failureReason } = await session.connection.workspace.applyEdit({ edit });
    if (!applied) fail(failureReason ?? "The editor did not make the edit.");
    return null;
  }

  return { "workspace/executeCommand": { params: { command: oneOf(APPLY_EDITS) }, answer } };
}

const EDITS = { uri: STRING, version: NUMBER, edits: listOf({ range: RANGE, newText: STRING }) };

function fail(message: string): never {
  throw new lsp.ResponseError(lsp.LSPErrorCodes.RequestFailed, message);
}
