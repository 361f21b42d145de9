import {
  CodeActionTriggerKind,
  CompletionItemKind,
  type CodeAction,
  type TextDocumentIdentifier,
} from "vscode-languageserver";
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
import { toCodeAction, toHover, toRange, toSpan, toSymbols, toTextEdit } from "./convert";
import { sendAndForget, type Session } from "./session";
import type { Opened } from "./workspace";

/** The standard requests: each finds its document, calls one feature, and converts the result. */
export function answerLanguageRequests(session: Session): void {
  const { connection, workspace, configuration } = session;

  /** A fault of ours is logged and answered with nothing, since an error would pop up at every keystroke. */
  function answering<Params extends { textDocument: TextDocumentIdentifier }, Result>(
    answer: (opened: Opened, params: Params, settings: Settings) => Result,
  ): (params: Params) => Promise<Result | null> {
    return async (params) => {
      try {
        const settings = await configuration.current();
        const opened = await workspace.getWithSurroundings(params.textDocument.uri);
        return opened ? answer(opened, params, settings) : null;
      } catch (error) {
        connection.console.error(error instanceof Error ? (error.stack ?? error.message) : String(error));
        return null;
      }
    };
  }

  connection.onHover(
    answering(({ text, document }, { position }, settings) => {
      const found = hover(document, text.offsetAt(position), settings);
      return found ? toHover(text, found, session.client) : null;
    }),
  );

  connection.onCodeAction(
    answering(({ text, document }, { range, context }, settings) => {
      const request = {
        span: toSpan(text, range),
        asked: context.triggerKind !== CodeActionTriggerKind.Automatic,
        only: context.only,
      };
      const actions = codeActions(document, request, settings).flatMap(
        (action) => toCodeAction(text, action, session.client) ?? [],
      );
      const wantsPalette = session.client.hasCommands && request.asked && (request.only?.includes("refactor") ?? true);
      return wantsPalette && siteAt(document, request.span, settings, true)?.interval
        ? [...actions, ...PALETTE_ACTIONS]
        : actions;
    }),
  );

  connection.languages.inlayHint.on(
    answering(({ text, document }, { range }, settings) =>
      inlayHints(document, toSpan(text, range), settings).map(({ offset, label }) => ({
        position: text.positionAt(offset),
        label,
        paddingLeft: true,
      })),
    ),
  );

  connection.onCodeLens(
    answering(({ text, document }, _, settings) =>
      (settings.codeLens ? scalesIn(document, settings) : []).map((scale) => {
        const range = toRange(text, caret(scale.start));
        const command = session.client.hasCommands ? COMMANDS.showScale : "";
        return {
          range,
          command: { title: headline(scale, settings), command, arguments: [text.uri, range.start.line] },
        };
      }),
    ),
  );

  connection.onDocumentSymbol(
    answering(({ text, document }, _, settings) => toSymbols(text, outline(document, settings), session.client)),
  );

  connection.onCompletion(
    answering(({ text, document }, { position }, settings) =>
      completions(document, text.offsetAt(position), settings).map(({ name, detail, edit }, index) => ({
        label: name,
        detail,
        kind: CompletionItemKind.Value,
        sortText: String(index).padStart(3, "0"),
        textEdit: toTextEdit(text, edit),
      })),
    ),
  );

  connection.onDocumentFormatting(
    answering(({ text, document }) =>
      document.language === "scale" ? formatScale(document.file).map((edit) => toTextEdit(text, edit)) : null,
    ),
  );

  configuration.onChange(() => {
    if (session.client.refreshes.hints) sendAndForget(connection, connection.languages.inlayHint.refresh());
    if (session.client.refreshes.lenses)
      sendAndForget(connection, connection.sendRequest("workspace/codeLens/refresh"));
  });
}

const PALETTE_ACTIONS: CodeAction[] = [
  { title: "Approximate…", command: COMMANDS.approximate },
  { title: "Continued Fraction…", command: COMMANDS.continuedFraction },
  { title: "Explore Stern–Brocot Tree…", command: COMMANDS.exploreTree },
].map((command) => ({ title: command.title, kind: "refactor", command }));
