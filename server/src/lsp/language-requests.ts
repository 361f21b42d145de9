import * as lsp from "vscode-languageserver";
import { completions } from "../features/completion";
import { scalesIn } from "../model/document";
import { formatScale } from "../features/format";
import { inlayHints } from "../features/hints";
import { hover } from "../features/hover";
import { outline } from "../features/outline";
import { headline } from "../model/scale-facts";
import type { Settings } from "../model/settings";
import type { ScaleFile } from "../notation/scl/scale";
import { caret } from "../notation/text";
import { COMMANDS } from "../protocol";
import { actionsFor } from "./action-request";
import { toRange, toSpan, toSymbols, toTextEdit } from "./convert";
import { toHover } from "./hover";
import { POSITION, RANGE, STRING, listOf, optional, type Shape } from "./params";
import { awaitRecipes, hasCents, scalesWithCentsInRange } from "./recipes";
import type { Handler, Handlers } from "./requests";
import { sendAndForget, type Session } from "./session";
import type { Opened } from "./workspace";

/** The standard requests: each finds its document, calls one feature, and converts the result. */
export function languageHandlers(session: Session): Handlers {
  const { connection, workspace } = session;

  /**
   * A fault of ours is logged and answered with nothing, since an error would pop up at every keystroke.
   * `explained` gives the scales whose recipes the answer needs.
   */
  function about<Params extends { textDocument: lsp.TextDocumentIdentifier }, Result>(
    { method }: lsp.RequestType<Params, Result, unknown>,
    fields: Record<string, Shape>,
    answer: (opened: Opened, params: Params, settings: Settings) => NoInfer<Result>,
    explained?: (opened: Opened, params: Params, settings: Settings) => ScaleFile[],
  ): Handlers {
    const handler: Handler<Params, Result | null> = {
      params: { textDocument: { uri: STRING }, ...fields },
      answer: async (params, settings, token) => {
        try {
          const opened = await workspace.getWithSurroundings(params.textDocument.uri);
          if (!opened) return null;
          const scales = explained?.(opened, params, settings) ?? [];
          if (scales.length > 0) await awaitRecipes(workspace, opened, scales, token);
          return answer(opened, params, settings);
        } catch (error) {
          if (error instanceof lsp.ResponseError) throw error;
          connection.console.error(error instanceof Error ? (error.stack ?? error.message) : String(error));
          return null;
        }
      },
    };
    return { [method]: handler };
  }

  function scalesWithLens({ document }: Opened, _: unknown, settings: Settings): ScaleFile[] {
    return settings.codeLens && session.client.hasCommands ? scalesIn(document, settings) : [];
  }

  return {
    ...about(
      lsp.HoverRequest.type,
      { position: POSITION },
      ({ text, document }, { position }, settings) => {
        const found = hover(document, text.offsetAt(position), settings);
        return found ? toHover(text, found, session.client) : null;
      },
      ({ text, document }, { position }, settings) =>
        scalesIn(document, settings, caret(text.offsetAt(position))).filter(hasCents),
    ),

    ...about(
      lsp.CodeActionRequest.type,
      { range: RANGE, context: { only: optional(listOf(STRING)) } },
      (opened, params, settings) => actionsFor(session.client, opened, params, settings),
      scalesWithCentsInRange,
    ),

    ...about(
      lsp.InlayHintRequest.type,
      { range: RANGE },
      ({ text, document }, { range }, settings) =>
        inlayHints(document, toSpan(text, range), settings).map(({ offset, label }) => ({
          position: text.positionAt(offset),
          label,
          paddingLeft: true,
        })),
      (opened, params, settings) => (settings.hintsInScales ? scalesWithCentsInRange(opened, params, settings) : []),
    ),

    // A lens needs a command, and only our own client has the view that it opens.
    ...about(
      lsp.CodeLensRequest.type,
      {},
      (opened, params, settings) =>
        scalesWithLens(opened, params, settings).map((scale) => {
          const { text } = opened;
          const range = toRange(text, caret(scale.start));
          const title = headline(scale, settings);
          return { range, command: { title, command: COMMANDS.showScale, arguments: [text.uri, range.start.line] } };
        }),
      scalesWithLens,
    ),

    ...about(
      lsp.DocumentSymbolRequest.type,
      {},
      ({ text, document }, _, settings) => toSymbols(text, outline(document, settings), session.client),
      ({ document }, _, settings) => (document.language === "scale" ? scalesIn(document, settings) : []),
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
