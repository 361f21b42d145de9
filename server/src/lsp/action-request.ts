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
  if (!client.hasCommands || !asked || !wantsRefactoring) return literals;
  const site = siteAt(document, span, settings, true);
  if (!site?.interval) return literals;
  return [...literals, ...(site.pitch ? ON_A_PITCH : IN_PROSE)];
}

/** A row that opens one of our client's lists. */
function opening(title: string, command: string): lsp.CodeAction {
  return { title, kind: "refactor", command: { title, command } };
}

const APPROXIMATE = opening("Approximate…", COMMANDS.approximate);
const ON_A_PITCH = [APPROXIMATE, opening("Transform Scale…", COMMANDS.transformScale)];
const IN_PROSE = [
  APPROXIMATE,
  opening("Continued Fraction…", COMMANDS.continuedFraction),
  opening("Explore Stern–Brocot Tree…", COMMANDS.exploreTree),
];
