import {
  EventEmitter,
  type Event,
  Uri,
  window,
  workspace,
  type CancellationToken,
  type Diagnostic,
  type ExtensionContext,
} from "vscode";
import type {
  BaseLanguageClient,
  LanguageClientOptions,
  Diagnostic as ProtocolDiagnostic,
} from "vscode-languageclient";
import {
  COMMANDS,
  LANGUAGES,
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
import { quietBulb } from "./quiet-bulb";

export type CreateClient = (id: string, name: string, options: LanguageClientOptions) => BaseLanguageClient;

/** The language server, as the rest of the client sees it. */
export class Server {
  private readonly client: BaseLanguageClient;
  private readonly searchProgress = new EventEmitter<SearchProgress>();
  readonly onSearchProgress: Event<SearchProgress> = this.searchProgress.event;

  constructor(context: ExtensionContext, createClient: CreateClient, manual: InitializationOptions) {
    const outputChannel = window.createOutputChannel("Ratio Lens", { log: true });
    context.subscriptions.push(outputChannel);
    const initializationOptions: InitializationOptions = {
      hasRatioLensCommands: true,
      ...manual,
    };
    this.client = createClient("ratioLens", "Ratio Lens", {
      documentSelector: [{ language: LANGUAGES.scale }, { language: LANGUAGES.keymap }, ...MARKDOWN_SELECTOR],
      outputChannel,
      initializationOptions,
      middleware: { provideCodeActions: quietBulb },
      markdown: { isTrusted: { enabledCommands: [COMMANDS.play] } },
    });
    this.client.onRequest(READ_FILE, ({ uri, mostBytes }: ReadFileParams) => readFile(Uri.parse(uri), mostBytes));
    this.client.onNotification(SEARCH_PROGRESS, (progress: SearchProgress) => this.searchProgress.fire(progress));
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
