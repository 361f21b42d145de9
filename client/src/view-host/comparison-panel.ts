import { Uri, ViewColumn, window, workspace, type Disposable, type ExtensionContext, type WebviewPanel } from "vscode";
import type { ScaleAddress } from "../../../server/src/protocol";
import { fileName } from "../commands/find-files";
import type { Server } from "../server";
import type { FromComparison, ToComparison } from "../view/comparison/messages";
import { loadPage } from "./page";
import { columnBeside } from "./select-line";
import { SETTINGS_DELAY_MS } from "./settings-delay";

/** The one comparison of two scales, kept in step with both texts. */
export class ComparisonPanel implements Disposable {
  private panel?: WebviewPanel;
  private shown?: { a: ScaleAddress; b: ScaleAddress; message: ToComparison };
  private pendingRefresh?: ReturnType<typeof setTimeout>;
  private readonly subscriptions: Disposable[] = [
    workspace.onDidChangeTextDocument(({ document }) => {
      if ([this.shown?.a.uri, this.shown?.b.uri].includes(document.uri.toString())) this.refreshSoon();
    }),
    workspace.onDidChangeConfiguration((change) => change.affectsConfiguration("ratioLens") && this.refreshSoon()),
  ];

  constructor(
    private readonly context: ExtensionContext,
    private readonly server: Server,
  ) {}

  async show(a: ScaleAddress, b: ScaleAddress): Promise<void> {
    const answer = await this.server.request("ratioLens/compareScales", { ...a, other: b });
    if ("error" in answer) return void window.showWarningMessage(answer.error);
    this.shown = { a, b, message: { comparison: answer } };
    const title = [a, b].map(({ uri }) => fileName(Uri.parse(uri))).join(" ↔ ");
    this.panel ??= this.create(title);
    this.panel.title = title;
    if (!this.panel.visible) this.panel.reveal(undefined, true);
    this.post();
  }

  dispose(): void {
    clearTimeout(this.pendingRefresh);
    for (const subscription of this.subscriptions) subscription.dispose();
  }

  private create(title: string): WebviewPanel {
    const place = { viewColumn: ViewColumn.Beside, preserveFocus: true };
    const panel = window.createWebviewPanel("ratioLens.comparison", title, place, { enableFindWidget: true });
    panel.webview.onDidReceiveMessage((message: FromComparison) => this.receive(message));
    panel.onDidDispose(() => (this.panel = this.shown = undefined));
    loadPage(panel.webview, this.context.extensionUri, "comparison");
    return panel;
  }

  private async receive(message: FromComparison): Promise<void> {
    if (!this.shown) return;
    // A hidden view is discarded, and says "ready" again when it is back.
    if (message.type === "ready") return this.post();
    if (message.type === "swap") return this.show(this.shown.b, this.shown.a);
    const viewColumn = columnBeside(this.panel);
    await window.showTextDocument(Uri.parse(this.shown[message.side].uri), { viewColumn, preview: false });
  }

  private refreshSoon(): void {
    clearTimeout(this.pendingRefresh);
    this.pendingRefresh = setTimeout(() => void this.refresh(), SETTINGS_DELAY_MS);
  }

  /** While a scale is broken, as it is in the middle of typing, the last comparison stays, under the reason. */
  private async refresh(): Promise<void> {
    const { shown } = this;
    if (!shown) return;
    const answer = await this.server.request("ratioLens/compareScales", { ...shown.a, other: shown.b });
    shown.message = "error" in answer ? { ...shown.message, error: answer.error } : { comparison: answer };
    this.post();
  }

  private post(): void {
    if (this.shown) void this.panel?.webview.postMessage(this.shown.message);
  }
}
