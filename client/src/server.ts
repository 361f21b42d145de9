import {
  EventEmitter,
  type Event,
  Range,
  Uri,
  window,
  workspace,
  type CancellationToken,
  type Diagnostic,
  type ExtensionContext,
  type TextEditor,
} from "vscode";
import type {
  BaseLanguageClient,
  LanguageClientOptions,
  Diagnostic as ProtocolDiagnostic,
} from "vscode-languageclient";
import {
  COMMANDS,
  LANGUAGES,
  PARTNER_CHANGED,
  READ_FILE,
  SEARCH_PROGRESS,
  toBase64,
  type Base64,
  type InitializationOptions,
  type ReadFileParams,
  type Requests,
  type SearchProgress,
} from "../../server/src/protocol";
import { MARKDOWN_SELECTOR } from "./languages";
import { Pairings } from "./pairings";
import { quietBulb } from "./quiet-bulb";

export type CreateClient = (id: string, name: string, options: LanguageClientOptions) => BaseLanguageClient;

/** The language server, as the rest of the client sees it. */
export class Server {
  private readonly client: BaseLanguageClient;
  private readonly searchProgress = new EventEmitter<SearchProgress>();
  readonly onSearchProgress: Event<SearchProgress> = this.searchProgress.event;
  private readonly partnerChange = new EventEmitter<{ uri: string }>();
  readonly onPartnerChange: Event<{ uri: string }> = this.partnerChange.event;
  private readonly pairings: Pairings;

  constructor(context: ExtensionContext, createClient: CreateClient, manual: InitializationOptions) {
    const outputChannel = window.createOutputChannel("Ratio Lens", { log: true });
    context.subscriptions.push(outputChannel);
    this.pairings = new Pairings(context.workspaceState);
    // Asked for at each start of the server.
    const initializationOptions = (): InitializationOptions => ({
      hasRatioLensCommands: true,
      pairings: this.pairings.all,
      ...manual,
    });
    this.client = createClient("ratioLens", "Ratio Lens", {
      documentSelector: [{ language: LANGUAGES.scale }, { language: LANGUAGES.keymap }, ...MARKDOWN_SELECTOR],
      outputChannel,
      initializationOptions,
      middleware: { provideCodeActions: quietBulb },
      markdown: { isTrusted: { enabledCommands: [COMMANDS.play] } },
    });
    this.client.onRequest(READ_FILE, ({ uri, mostBytes }: ReadFileParams) => readFile(Uri.parse(uri), mostBytes));
    this.client.onNotification(SEARCH_PROGRESS, (progress: SearchProgress) => this.searchProgress.fire(progress));
    this.client.onNotification(PARTNER_CHANGED, (file: { uri: string }) => this.partnerChange.fire(file));
  }

  start(): Promise<void> {
    return this.client.start();
  }

  async stop(): Promise<void> {
    if (this.client.isRunning()) await this.client.stop();
  }

  async restart(): Promise<void> {
    // A server that hangs cannot answer the request to stop, and is ended anyway.
    await this.stop().catch(() => undefined);
    await this.start();
  }

  request<Method extends keyof Requests>(
    method: Method,
    params: Requests[Method][0],
    token?: CancellationToken,
  ): Promise<Requests[Method][1]> {
    return token ? this.client.sendRequest(method, params, token) : this.client.sendRequest(method, params);
  }

  async pair(mapUri: string, scaleUri: string): Promise<void> {
    await this.pairings.remember(mapUri, scaleUri);
    await this.request("ratioLens/pairScale", { uri: mapUri, scaleUri });
  }

  valueAt(uri: Uri, range: Range): Promise<Requests["ratioLens/valueAt"][1]> {
    const params = { uri: uri.toString(), range: this.client.code2ProtocolConverter.asRange(range) };
    return this.request("ratioLens/valueAt", params);
  }

  /** Whether the cursor is in a scale's file or fence. */
  async isInScale({ document, selection }: TextEditor): Promise<boolean> {
    const { inScale } = await this.valueAt(document.uri, new Range(selection.active, selection.active));
    return inScale;
  }

  async checkFile(uri: Uri): Promise<Diagnostic[] | undefined> {
    const found = await this.request("ratioLens/checkFile", { uri: uri.toString() });
    return found ? this.client.protocol2CodeConverter.asDiagnostics(found as ProtocolDiagnostic[]) : undefined;
  }
}

async function readFile(uri: Uri, mostBytes: number): Promise<Base64 | null> {
  try {
    const { size } = await workspace.fs.stat(uri);
    return toBase64(size > mostBytes ? new Uint8Array(mostBytes + 1) : await workspace.fs.readFile(uri));
  } catch {
    // It is untitled, or not there.
    return null;
  }
}
