import { CodeAction, CodeActionKind, CodeActionTriggerKind } from "vscode";
import type { Middleware } from "vscode-languageclient";

/** Any interval can be rewritten, so a bulb for that would follow the cursor everywhere. Ctrl+. still shows everything. */
export const quietBulb: Middleware["provideCodeActions"] = async (document, range, context, token, next) => {
  const actions = await next(document, range, context, token);
  if (context.triggerKind !== CodeActionTriggerKind.Automatic || !range.isEmpty || context.only) return actions;
  return actions?.filter((action) => action instanceof CodeAction && action.kind?.contains(CodeActionKind.QuickFix));
};
