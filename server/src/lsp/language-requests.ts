import * as lsp from "vscode-languageserver";
import { codeActions } from "../features/actions";
import { completions } from "../features/completion";
import { scalesIn } from "../model/document";
import { formatScale } from "../features/format";
import { inlayHints } from "../features/hints";
import { hover } from "../features/hover";
import { outline } from "../features/outline";
import { headline } from "../model/scale-facts";
import type { Settings } from "../model/settings";
import { siteAt } from "../model/site";
import { caret } from "../notation/text";
import { COMMANDS } from "../protocol";
import type { Client } from "./capabilities";
import { toCodeAction, toRange, toSpan, toSymbols, toTextEdit } from "./convert";
import { toHover } from "./hover";
import { toEditCommand } from "./edit-command";
import { POSITION, RANGE, STRING, listOf, optional, type Shape } from "./params";
import type { Handler, Handlers } from "./requests";
import { sendAndForget, type Session } from "./session";
import type { Opened } from "./workspace";

/** The standard requests: each finds its document, calls one feature, and converts the result. */
export function languageHandlers(session: Session): Handlers {
  const { connection, workspace } = session;

  /** A fault of ours is logged and answered with nothing, since an error would pop up at every keystroke. */
  function about<Params extends { textDocument: lsp.TextDocumentIdentifier }, Result>(
    { method }: lsp.RequestType<Params, Result, unknown>,
    fields: Record<string, Shape>,
    answer: (opened: Opened, params: Params, settings: Settings) => NoInfer<Result>,
  ): Handlers {
    const handler: Handler<Params, Result | null> = {
      params: { textDocument: { uri: STRING }, ...fields },
      answer: async (params, settings) => {
        try {
          const opened = await workspace.getWithSurroundings(params.textDocument.uri);
          return opened ? answer(opened, params, settings) : null;
        } catch (error) {
          connection.console.error(error instanceof Error ? (error.stack ?? error.message) : String(error));
          return null;
        }
      },
    };
    return { [method]: handler };
  }

  return {
    ...about(lsp.HoverRequest.type, { position: POSITION }, ({ text, document }, { position }, settings) => {
      const found = hover(document, text.offsetAt(position), settings);
      return found ? toHover(text, found, session.client) : null;
    }),

    ...about(
      lsp.CodeActionRequest.type,
      { range: RANGE, context: { only: optional(listOf(STRING)) } },
      (opened, params, settings) => actionsFor(session.client, opened, params, settings),
    ),

    ...about(lsp.InlayHintRequest.type, { range: RANGE }, ({ text, document }, { range }, settings) =>
      inlayHints(document, toSpan(text, range), settings).map(({ offset, label }) => ({
        position: text.positionAt(offset),
        label,
        paddingLeft: true,
      })),
    ),

    // A lens needs a command, and only our own client has the view that it opens.
    ...about(lsp.CodeLensRequest.type, {}, ({ text, document }, _, settings) =>
      (settings.codeLens && session.client.hasCommands ? scalesIn(document, settings) : []).map((scale) => {
        const range = toRange(text, caret(scale.start));
        const title = headline(scale, settings);
        return { range, command: { title, command: COMMANDS.showScale, arguments: [text.uri, range.start.line] } };
      }),
    ),

    ...about(lsp.DocumentSymbolRequest.type, {}, ({ text, document }, _, settings) =>
      toSymbols(text, outline(document, settings), session.client),
    ),

    ...about(lsp.CompletionRequest.type, { position: POSITION }, ({ text, document }, { position }, settings) =>
      completions(document, text.offsetAt(position), settings).map(({ name, detail, edit }, index) => ({
        label: name,
        detail,
        kind: lsp.CompletionItemKind.Value,
        sortText: String(index).padStart(3, "0"),
        textEdit: toTextEdit(text, edit),
      })),
    ),

    ...about(lsp.DocumentFormattingRequest.type, {}, ({ text, document }) =>
      document.language === "scale" ? formatScale(document.file).map((edit) => toTextEdit(text, edit)) : null,
    ),
  };
}

export function refreshOnNewSettings(session: Session): void {
  const { connection, configuration } = session;
  configuration.onChange(() => {
    if (session.client.refreshes.hints) sendAndForget(connection, connection.languages.inlayHint.refresh());
    if (session.client.refreshes.lenses)
      sendAndForget(connection, connection.sendRequest("workspace/codeLens/refresh"));
  });
}

function actionsFor(
  client: Client,
  { text, document }: Opened,
  { range, context }: lsp.CodeActionParams,
  settings: Settings,
): (lsp.CodeAction | lsp.Command)[] {
  if (client.takesActions === "none") return [];
  const { only, triggerKind } = context;
  const span = toSpan(text, range);
  const asked = triggerKind !== lsp.CodeActionTriggerKind.Automatic;
  const actions = codeActions(document, { span, asked, only }, settings);
  if (client.takesActions === "commands")
    return actions.filter(({ edits }) => edits.length > 0).map((action) => toEditCommand(text, action));
  const literals = actions.flatMap((action) => toCodeAction(text, action, client) ?? []);
  const wantsRefactoring = only?.some((kind) => kind === "" || kind === "refactor") ?? true;
  const wantsPalette = client.hasCommands && asked && wantsRefactoring;
  return wantsPalette && siteAt(document, span, settings, true)?.interval
    ? [...literals, ...PALETTE_ACTIONS]
    : literals;
}

const PALETTE_ACTIONS: lsp.CodeAction[] = [
  { title: "Approximate…", command: COMMANDS.approximate },
  { title: "Continued Fraction…", command: COMMANDS.continuedFraction },
  { title: "Explore Stern–Brocot Tree…", command: COMMANDS.exploreTree },
].map((command) => ({ title: command.title, kind: "refactor", command }));
