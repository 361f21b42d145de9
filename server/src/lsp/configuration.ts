import type { Connection } from "vscode-languageserver";
import { DEFAULT_SETTINGS, readSettings, type Settings } from "../model/settings";
import type { Client } from "./capabilities";
import { sendAndForget } from "./session";

/** The settings, whether the client sends them, waits to be asked, or has none. */
export class Configuration {
  private settings = DEFAULT_SETTINGS;
  private arriving: Promise<unknown> = Promise.resolve();
  private readonly listeners: (() => void)[] = [];

  constructor(private readonly connection: Connection) {}

  start({ answersConfiguration }: Client): void {
    if (answersConfiguration) this.ask();
    this.connection.onDidChangeConfiguration(({ settings }: { settings?: { ratioLens?: unknown } }) => {
      if (settings?.ratioLens) this.adopt(settings.ratioLens);
      else if (answersConfiguration) this.ask();
      else this.adopt({});
    });
  }

  /** Waits for settings that are on their way, so that no answer is given by the wrong ones. */
  async current(): Promise<Settings> {
    await this.arriving;
    return this.settings;
  }

  onChange(listener: () => void): void {
    this.listeners.push(listener);
  }

  private ask(): void {
    const answer = this.connection.workspace.getConfiguration("ratioLens").then((section) => this.adopt(section));
    sendAndForget(this.connection, answer);
    this.arriving = Promise.race([
      answer.catch(() => undefined),
      new Promise((resolve) => setTimeout(resolve, PATIENCE_MS)),
    ]);
  }

  private adopt(section: unknown): void {
    const before = JSON.stringify(this.settings);
    this.settings = readSettings(section);
    if (JSON.stringify(this.settings) !== before) for (const listener of this.listeners) listener();
  }
}

const PATIENCE_MS = 1000;
