import { Uri, window, workspace, type Disposable, type Memento, type TextEditor, type WebviewPanel } from "vscode";
import { LANGUAGES, type ScaleAddress, type ScaleView } from "../../../server/src/protocol";
import { fileName } from "../commands/find-files";
import { isMarkdown } from "../languages";
import type { Server } from "../server";
import type { FromView, ToView } from "../view/messages";
import { isMap, versionOf } from "./documents";
import { copyTable, saveBeside, saveTable } from "./save";
import { selectLine } from "./select-line";
import { SETTINGS_DELAY_MS } from "./settings-delay";

const SHOWS_NAMES = "view.showsNames";

/** A view that has been computed, with the version of the text that it is of. */
type Computed = ScaleAddress & { version: number | undefined; scale: ScaleView };

/** Keeps a view in step with the text and the cursor, and does what the view asks. */
export class Follower implements Disposable {
  private shown?: ScaleAddress & { scale: ScaleView; degree: number };
  /** The keyboard map that is shown in place of a scale. */
  private map?: ScaleAddress;
  private wanted?: ScaleAddress;
  private handedOver?: Computed;
  private isStale = true;
  private isUpdating = false;
  private isReady = false;
  private unplayed?: number[];
  private readonly subscriptions: Disposable[];

  constructor(
    private readonly panel: WebviewPanel,
    private readonly server: Server,
    private readonly memory: Memento,
  ) {
    this.subscriptions = [
      panel.webview.onDidReceiveMessage((message: FromView) => this.receive(message)),
      // A hidden view is discarded, and says "ready" again when it is back.
      panel.onDidChangeViewState(() => (this.isReady &&= panel.visible)),
      window.onDidChangeActiveTextEditor((editor) => this.followEditor(editor)),
      window.onDidChangeTextEditorSelection(({ textEditor }) => this.followEditor(textEditor)),
      workspace.onDidChangeTextDocument(({ document }) => this.reloadIfShown(document.uri.toString())),
      server.onPartnerChange(({ uri }) => this.reloadIfShown(uri)),
      workspace.onDidChangeConfiguration((change) => {
        if (!change.affectsConfiguration("ratioLens")) return;
        this.handedOver = undefined;
        setTimeout(() => this.reload(), SETTINGS_DELAY_MS);
      }),
    ];
    this.followEditor(window.activeTextEditor ?? window.visibleTextEditors[0]);
  }

  show(computed: Computed): void {
    this.handedOver = computed;
    this.follow(computed);
  }

  play(frequencies: number[]): void {
    if (this.isReady) this.post({ type: "play", frequencies });
    else this.unplayed = frequencies;
  }

  dispose(): void {
    this.isReady = false;
    for (const subscription of this.subscriptions) subscription.dispose();
  }

  follow(address: ScaleAddress): void {
    this.wanted = address;
    void this.update();
  }

  private followEditor(editor: TextEditor | undefined): void {
    if (!editor) return;
    const { languageId } = editor.document;
    if (languageId !== LANGUAGES.scale && languageId !== LANGUAGES.keymap && !isMarkdown(editor.document)) return;
    this.follow({ uri: editor.document.uri.toString(), line: editor.selection.active.line });
  }

  private reloadIfShown(uri: string): void {
    if (uri === (this.shown ?? this.map)?.uri) this.reload();
  }

  private reload(): void {
    this.isStale = true;
    this.wanted ??= this.shown ?? this.map;
    void this.update();
  }

  /** One round at a time: whatever happens during it is caught up with in the next. */
  private async update(): Promise<void> {
    if (this.isUpdating) return;
    this.isUpdating = true;
    try {
      while (this.wanted && this.isReady) {
        const address = { uri: this.wanted.uri, line: this.wanted.line };
        this.wanted = undefined;
        await (isMap(address.uri) ? this.showMap(address) : this.showAt(address));
      }
    } finally {
      this.isUpdating = false;
    }
  }

  private async showMap({ uri, line }: ScaleAddress): Promise<void> {
    const piano = await this.server.request("ratioLens/mapView", { uri });
    if (!piano) return;
    const name = fileName(Uri.parse(uri));
    this.shown = undefined;
    this.map = { uri, line };
    this.post({ type: "map", map: { uri, name, piano, line } });
    if (this.isReady) this.panel.title = `Map: ${name}`;
  }

  private async showAt(address: ScaleAddress): Promise<void> {
    const { shown, isStale } = this;
    const isSame =
      shown?.uri === address.uri && shown.scale.firstLine <= address.line && address.line <= shown.scale.lastLine;
    this.isStale = false;
    const handedOver = this.takeHandedOver(address);
    const known = isSame && !isStale ? shown.scale : handedOver;
    const scale = known ?? (await this.server.request("ratioLens/scaleView", address));
    if (!scale) return this.keepLastPage(address, isStale);

    const atCursor = scale.pitches.findLast(({ line }) => line === address.line)?.degree;
    const degree = atCursor ?? (isSame ? Math.min(shown.degree, scale.pitches.length - 1) : 0);
    this.shown = { ...address, scale, degree };
    this.map = undefined;
    if (scale === shown?.scale && degree === shown.degree) return;
    const focus = await this.server.request("ratioLens/scaleFocus", { ...address, degree });
    const id = `${address.uri}#${scale.firstLine}`;
    if (scale !== shown?.scale) this.post({ type: "scale", shown: { id, scale }, focus });
    else if (focus) this.post({ type: "focus", focus });
    if (this.isReady) this.panel.title = `Scale: ${fileName(Uri.parse(address.uri))}`;
  }

  /** The cursor is in prose, or in a file with no scale. */
  private keepLastPage(cursor: ScaleAddress, isStale: boolean): void {
    const { shown, map } = this;
    if (isStale && shown && shown.line !== cursor.line) this.reload();
    else if (map && map.uri !== cursor.uri) this.wanted ??= map;
    else if (!shown && !map) this.post({ type: "nothing" });
  }

  private async showEntropy(address: ScaleAddress): Promise<void> {
    const entropy = await this.server.request("ratioLens/scaleEntropy", address);
    if (entropy) this.post({ type: "entropy", entropy });
  }

  private takeHandedOver({ uri, line }: ScaleAddress): ScaleView | undefined {
    const computed = this.handedOver;
    this.handedOver = undefined;
    const fits = computed?.uri === uri && computed.line === line && computed.version === versionOf(uri);
    return fits ? computed.scale : undefined;
  }

  private async receive(message: FromView): Promise<void> {
    if (message.type === "ready") return this.start();
    if (message.type === "selectLine") return this.map && this.select(this.map.uri, message.line);
    if (message.type === "showNames") return this.memory.update(SHOWS_NAMES, message.isOn);
    if (!this.shown) return;
    const { uri, line, scale } = this.shown;
    if (message.type === "select") return this.select(uri, scale.pitches[message.degree]?.line ?? line);
    if (message.type === "wantEntropy") return this.showEntropy({ uri, line });
    if (message.type === "saveCircle") return saveBeside(Uri.parse(uri), "svg", message.svg);
    if (message.type === "saveTable") return saveTable(this.server, { uri, line });
    return copyTable(this.server, { uri, line });
  }

  private start(): void {
    this.isReady = true;
    this.post({ type: "showNames", isOn: this.memory.get(SHOWS_NAMES, false) });
    if (this.unplayed) this.play(this.unplayed);
    this.unplayed = undefined;
    if (!this.wanted && !this.shown && !this.map) this.post({ type: "nothing" });
    this.reload();
  }

  private async select(uri: string, line: number): Promise<void> {
    await selectLine(this.panel, uri, line);
    this.follow({ uri, line });
  }

  private post(message: ToView): void {
    if (this.isReady) void this.panel.webview.postMessage(message);
  }
}
