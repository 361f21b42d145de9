import { commands, type ExtensionContext } from "vscode";
import { COMMANDS } from "../../server/src/protocol";
import { WorkspaceCheck } from "./commands/check-all";
import { compareWithScale } from "./commands/compare-scales";
import { reopenAsEightBit, saveAsPlainText } from "./commands/encoding";
import { exportTuning } from "./commands/export-tuning";
import { findSimilar } from "./commands/find-similar";
import { importTuning } from "./commands/import-tuning";
import { pairScale } from "./commands/pair-scale";
import { pickTargets } from "./commands/pick-targets";
import { transformScale } from "./commands/transform-scale";
import { onClickedFile } from "./editor-in-use";
import { locateManual } from "./manual";
import { approximate } from "./palette/approximate";
import { calculate } from "./palette/calculate";
import { continuedFraction } from "./palette/continued-fraction";
import { newKeymap, newScale } from "./palette/new-file";
import { exploreTree } from "./palette/tree";
import { Server, type CreateClient } from "./server";
import { trackTuningInUse } from "./tuning-in-use";
import { ComparisonPanel } from "./view-host/comparison-panel";
import { ScalePanel } from "./view-host/panel";

let running: Server | undefined;

export async function start(context: ExtensionContext, createClient: CreateClient): Promise<void> {
  const server = (running = new Server(context, createClient, await locateManual(context.extensionUri)));
  const panel = new ScalePanel(context, server);
  const comparison = new ComparisonPanel(context, server);
  const workspaceCheck = new WorkspaceCheck(server);
  const handlers: Record<keyof typeof COMMANDS, (...args: never[]) => unknown> = {
    calculate: () => calculate(server, context.globalState),
    approximate: () => approximate(server),
    continuedFraction: () => continuedFraction(server),
    exploreTree: () => exploreTree(server),
    showScale: onClickedFile((uri, line) => panel.show(uri, line)),
    transformScale: onClickedFile(() => transformScale(server)),
    play: (frequencies: unknown) => panel.play(frequencies),
    newScale: () => newScale(server),
    newKeymap: onClickedFile(() => newKeymap(server)),
    exportTuning: onClickedFile(() => exportTuning(server, context.globalState)),
    pairScale: onClickedFile(() => pairScale(server)),
    compareScales: onClickedFile(() => compareWithScale(server, comparison)),
    findSimilar: onClickedFile(() => findSimilar(server, comparison)),
    importTuning: (uri?: unknown) => importTuning(server, uri),
    pickTargets: () => pickTargets(server),
    checkAll: () => workspaceCheck.run(),
    restartServer: () => server.restart(),
    saveAsPlainText: (uri: string) => saveAsPlainText(server, uri),
    reopenAsEightBit,
  };
  const registered = Object.entries(handlers).map(([name, handler]) =>
    commands.registerCommand(COMMANDS[name as keyof typeof COMMANDS], handler),
  );
  context.subscriptions.push(panel, comparison, workspaceCheck, ...registered);
  await server.start();
  context.subscriptions.push(trackTuningInUse(server));
}

export async function deactivate(): Promise<void> {
  await running?.stop();
}
