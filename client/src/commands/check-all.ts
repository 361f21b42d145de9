import {
  ProgressLocation,
  TabInputText,
  commands,
  languages,
  window,
  workspace,
  type Disposable,
  type Uri,
} from "vscode";
import { TUNING_FILES } from "../../../server/src/protocol";
import type { Server } from "../server";
import { findTuningFiles } from "./find-files";

/** Problems of the tuning files that have no tab. Those with one are reported live, and would appear twice. */
export class WorkspaceCheck implements Disposable {
  private readonly problems = languages.createDiagnosticCollection("ratio-lens-workspace");
  private readonly checked = new Set<string>();
  private readonly subscriptions: Disposable[] = [this.problems];

  constructor(private readonly server: Server) {}

  async run(): Promise<void> {
    if (this.subscriptions.length === 1) this.keepUpToDate();
    this.problems.clear();
    this.checked.clear();
    const options = { location: ProgressLocation.Notification, title: "Checking tuning files", cancellable: true };
    const counts = { done: 0, faulty: 0, unread: 0 };
    const wasCancelled = await window.withProgress(options, async (progress, token) => {
      const files = await findTuningFiles(["scl", "ascl", "kbm"], token);
      for (let start = 0; start < files.length && !token.isCancellationRequested; start += BATCH) {
        const found = await Promise.all(files.slice(start, start + BATCH).map((uri) => this.check(uri)));
        counts.done += found.length;
        counts.faulty += found.filter(Boolean).length;
        counts.unread += found.filter((count) => count === undefined).length;
        progress.report({
          increment: (100 * found.length) / files.length,
          message: `${counts.done} of ${files.length}`,
        });
      }
      return token.isCancellationRequested;
    });
    const { done, faulty, unread } = counts;
    if (faulty > 0) await commands.executeCommand("workbench.actions.view.problems");
    const outcome = `${faulty || "none"} with problems${unread > 0 ? `, ${unread} unreadable` : ""}`;
    void window.showInformationMessage(
      `${wasCancelled ? "Stopped after" : "Checked"} ${done} tuning file${done === 1 ? "" : "s"}: ${outcome}.`,
    );
  }

  dispose(): void {
    for (const subscription of this.subscriptions) subscription.dispose();
  }

  /** How many problems it has; undefined if it cannot be read. */
  private async check(uri: Uri): Promise<number | undefined> {
    this.checked.add(uri.toString());
    const found = await this.server.checkFile(uri);
    const isLive =
      hasTab(uri) && workspace.textDocuments.some((document) => document.uri.toString() === uri.toString());
    this.problems.set(uri, isLive ? undefined : found);
    return found?.length;
  }

  private keepUpToDate(): void {
    const recheck = (uri: Uri): void => {
      if (this.checked.has(uri.toString())) void this.check(uri);
    };
    const watcher = workspace.createFileSystemWatcher(TUNING_FILES);
    this.subscriptions.push(
      watcher,
      watcher.onDidChange(recheck),
      watcher.onDidDelete(recheck),
      workspace.onDidOpenTextDocument(({ uri }) => recheck(uri)),
      window.tabGroups.onDidChangeTabs(({ opened, closed }) => {
        for (const { input } of [...opened, ...closed]) if (input instanceof TabInputText) recheck(input.uri);
      }),
    );
  }
}

const BATCH = 25;

function hasTab(uri: Uri): boolean {
  const tabs = window.tabGroups.all.flatMap((group) => group.tabs);
  return tabs.some(({ input }) => input instanceof TabInputText && input.uri.toString() === uri.toString());
}
