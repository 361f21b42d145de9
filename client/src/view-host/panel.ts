import { Uri, ViewColumn, window, type Disposable, type ExtensionContext, type WebviewPanel } from "vscode";
import { NO_SCALE } from "../commands/pick-scale";
import type { Server } from "../server";
import { isMap, versionOf } from "./documents";
import { Follower } from "./follower";
import { loadPage } from "./page";

const VIEW_TYPE = "ratioLens.scale";

/** Opens, restores and closes the one scale view. */
export class ScalePanel implements Disposable {
  private open?: { panel: WebviewPanel; follower: Follower };
  private readonly serializer = window.registerWebviewPanelSerializer(VIEW_TYPE, {
    deserializeWebviewPanel: (panel) => {
      if (this.open) panel.dispose();
      else this.adopt(panel);
      return Promise.resolve();
    },
  });

  constructor(
    private readonly context: ExtensionContext,
    private readonly server: Server,
  ) {}

  /** A CodeLens passes an address and a line, the toolbar a Uri, and the palette nothing. */
  async show(uri?: unknown, line?: unknown): Promise<void> {
    const editor = window.activeTextEditor ?? window.visibleTextEditors[0];
    const address = {
      uri: typeof uri === "string" || uri instanceof Uri ? uri.toString() : (editor?.document.uri.toString() ?? ""),
      line: typeof line === "number" ? line : (editor?.selection.active.line ?? 0),
    };
    if (isMap(address.uri)) return this.reveal().follow(address);
    const version = versionOf(address.uri);
    const scale = await this.server.request("ratioLens/scaleView", address);
    if (scale) this.reveal().show({ ...address, version, scale });
    else void window.showInformationMessage(NO_SCALE);
  }

  play(frequencies: unknown): void {
    if (Array.isArray(frequencies))
      this.reveal().play(frequencies.filter((hz): hz is number => typeof hz === "number"));
  }

  dispose(): void {
    this.serializer.dispose();
    this.open?.follower.dispose();
  }

  private reveal(): Follower {
    if (!this.open)
      return this.adopt(
        window.createWebviewPanel(VIEW_TYPE, "Scale", { viewColumn: ViewColumn.Beside, preserveFocus: true }),
      );
    if (!this.open.panel.visible) this.open.panel.reveal(undefined, true);
    return this.open.follower;
  }

  private adopt(panel: WebviewPanel): Follower {
    const follower = new Follower(panel, this.server, this.context.globalState);
    this.open = { panel, follower };
    panel.onDidDispose(() => {
      follower.dispose();
      this.open = undefined;
    });
    loadPage(panel.webview, this.context.extensionUri, "view");
    return follower;
  }
}
