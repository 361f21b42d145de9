import * as lsp from "vscode-languageserver";
import { codeActions } from "../features/actions";
import type { Settings } from "../model/settings";
import { siteAt } from "../model/site";
import { COMMANDS } from "../protocol";
import type { Client } from "./capabilities";
import { toCodeAction, toSpan } from "./convert";
import { toEditCommand } from "./edit-command";
import type { Opened } from "./workspace";

export function actionsFor(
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
