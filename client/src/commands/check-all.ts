import {
  ProgressLocation,
  TabInputText,
  commands,
  languages,
  window,
  workspace,
  type CancellationToken,
  type Disposable,
  type Progress,
  type Uri,
} from "vscode";
import { TUNING_FILES } from "../../../server/src/protocol";
import type { Server } from "../server";
import { SCALE_ENDINGS, findTuningFiles } from "./find-files";

/** Problems of the tuning files that have no tab. Those with one are reported live, and would appear twice. */
export class WorkspaceCheck implements Disposable {
  private readonly problems = languages.createDiagnosticCollection("ratio-lens-workspace");
  private readonly checked = new Set<string>();
  private readonly subscriptions: Disposable[] = [this.problems];
  private isWatching = false;

  constructor(private readonly server: Server) {}

  async run(): Promise<void> {
    if (!this.isWatching) this.keepUpToDate();
    this.problems.clear();
    this.checked.clear();
    const options = { location: ProgressLocation.Notification, title: "Checking tuning files", cancellable: true };
    const tally = await window.withProgress(options, (progress, token) => this.checkEach(progress, token));
    if (tally.faulty > 0) await commands.executeCommand("workbench.actions.view.problems");
    void window.showInformationMessage(reportOf(tally));
  }

  dispose(): void {
    for (const subscription of this.subscriptions) subscription.dispose();
  }

  private async checkEach(
    progress: Progress<{ increment: number; message: string }>,
    token: CancellationToken,
  ): Promise<Tally> {
    const files = await findTuningFiles([...SCALE_ENDINGS, "kbm"], token);
    const counts = { done: 0, faulty: 0, unread: 0 };
    for (let start = 0; start < files.length && !token.isCancellationRequested; start += BATCH) {
      const batch = files.slice(start, start + BATCH);
      const found = await Promise.all(batch.map((uri) => this.check(uri)));
      counts.done += batch.length;
      counts.faulty += found.filter(Boolean).length;
      counts.unread += found.filter((count) => count === undefined).length;
      progress.report({ increment: (100 * batch.length) / files.length, message: `${counts.done} of ${files.length}` });
    }
    return { ...counts, wasCancelled: token.isCancellationRequested };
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
    this.isWatching = true;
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

interface Tally {
  done: number;
  faulty: number;
  unread: number;
  wasCancelled: boolean;
}

function reportOf({ done, faulty, unread, wasCancelled }: Tally): string {
  const files = `${done} tuning file${done === 1 ? "" : "s"}`;
  const outcome = `${faulty || "none"} with problems${unread > 0 ? `, ${unread} unreadable` : ""}`;
  return `${wasCancelled ? "Stopped after" : "Checked"} ${files}: ${outcome}.`;
}

function hasTab(uri: Uri): boolean {
  const tabs = window.tabGroups.all.flatMap((group) => group.tabs);
  return tabs.some(({ input }) => input instanceof TabInputText && input.uri.toString() === uri.toString());
}
