import type { Connection } from "vscode-languageserver";
import { DEFAULT_SETTINGS, readSettings, type Settings } from "../model/settings";
import type { Client } from "./capabilities";

/** The settings, whether the client sends them, waits to be asked, or has none. */
export class Configuration {
  private canAsk = false;
  private pushed?: Settings;
  /** By open document, and under `undefined` for requests with none. */
  private readonly answers = new Map<string | undefined, Promise<Settings>>();
  private readonly listeners: (() => void)[] = [];

  constructor(
    private readonly connection: Connection,
    private readonly isOpen: (uri: string) => boolean,
  ) {}

  start({ answersConfiguration }: Client): void {
    this.canAsk = answersConfiguration;
    this.connection.onDidChangeConfiguration(({ settings }: { settings?: { ratioLens?: unknown } }) => {
      this.pushed = settings?.ratioLens ? readSettings(settings.ratioLens) : undefined;
      this.answers.clear();
      this.announce();
    });
  }

  /** The same object for an open document, until the settings change. */
  async settingsFor(uri: string | undefined): Promise<Settings> {
    const { pushed } = this;
    if (!this.canAsk) return pushed ?? DEFAULT_SETTINGS;
    if (!pushed) return this.answerFor(uri);
    // What is pushed has no scope, so it holds wherever a folder has no settings of its own.
    const [own, general] = await Promise.all([this.answerFor(uri), this.answerFor(undefined)]);
    return JSON.stringify(own) === JSON.stringify(general) ? pushed : own;
  }

  forget(uri: string): void {
    this.answers.delete(uri);
  }

  onChange(listener: () => void): void {
    this.listeners.push(listener);
  }

  private answerFor(uri: string | undefined): Promise<Settings> {
    const answer = this.answers.get(uri) ?? this.ask(uri);
    if (uri === undefined || this.isOpen(uri)) this.answers.set(uri, answer);
    return answer;
  }

  /** A client that is slow to answer is served by the defaults meanwhile, and told when its settings are in. */
  private ask(scopeUri: string | undefined): Promise<Settings> {
    const answer = this.connection.workspace
      .getConfiguration({ scopeUri, section: "ratioLens" })
      .then(readSettings, (error: unknown) => {
        this.connection.console.warn(`The client gave no settings: ${String(error)}`);
        return DEFAULT_SETTINGS;
      });
    const timely = new Promise<Settings>((resolve) => {
      const timer = setTimeout(() => {
        resolve(DEFAULT_SETTINGS);
        void answer.then(() => {
          if (this.answers.get(scopeUri) !== timely) return;
          this.answers.set(scopeUri, answer);
          this.announce();
        });
      }, PATIENCE_MS);
      void answer.then(resolve).then(() => clearTimeout(timer));
    });
    return timely;
  }

  private announce(): void {
    for (const listener of this.listeners) listener();
  }
}

const PATIENCE_MS = 1000;
