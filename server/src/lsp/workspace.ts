import { TextDocuments, type Connection } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { languageOf, readDocument, type Document, type PairedScale } from "../model/document";
import { asPairedScale, inspectBytes, readSavedFile, siblingScales } from "../model/saved-file";
import type { Encoding } from "../notation/encoding";

export type ReadBytes = (uri: string) => Promise<Uint8Array | undefined>;

/** A document with the text that its offsets refer to. */
export interface Opened {
  text: TextDocument;
  document: Document;
}

/** What is known of an open document. The promises are dropped when the disk changes. */
interface State {
  read?: { version: number; document: Document };
  saved?: Promise<Encoding | undefined>;
  paired?: Promise<PairedScale | undefined>;
  pickedScale?: string;
}

/** The open documents, each read once a version, and what the disk adds to them. */
export class Workspace {
  private readonly texts = new TextDocuments(TextDocument);
  private readonly states = new Map<string, State>();
  /** `edited` is false where the text is the same, and its surroundings have changed. */
  onChange: (uri: string, edited: boolean) => void = () => undefined;
  onClose: (uri: string) => void = () => undefined;

  constructor(
    private readonly connection: Connection,
    readonly readBytes: ReadBytes,
  ) {
    this.texts.onDidOpen(({ document }) => this.states.set(document.uri, {}));
    this.texts.onDidChangeContent(({ document: { uri } }) => {
      this.onChange(uri, true);
      this.refreshMapsOf(uri);
    });
    this.texts.onDidSave(({ document }) => this.changedOnDisk(document.uri));
    this.texts.onDidClose(({ document: { uri } }) => {
      this.states.delete(uri);
      this.onClose(uri);
      this.refreshMapsOf(uri);
    });
  }

  /** Until this is called, the client's notifications are dropped. */
  listen(): void {
    this.connection.onDidChangeWatchedFiles(({ changes }) => changes.forEach(({ uri }) => this.changedOnDisk(uri)));
    this.texts.listen(this.connection);
  }

  isOpen(uri: string): boolean {
    return this.states.has(uri);
  }

  get uris(): string[] {
    return this.texts.keys();
  }

  /** From the text alone. Undefined for a document that is closed, or in no language of ours. */
  get(uri: string): Opened | undefined {
    const [text, state] = [this.texts.get(uri), this.states.get(uri)];
    const language = text && languageOf(pathOf(uri), text.languageId);
    if (!text || !state || !language) return undefined;
    if (state.read?.version !== text.version || state.read.document.file.source !== text.getText()) {
      state.read = {
        version: text.version,
        document: readDocument(language, text.getText(), pathOf(uri), state.read?.document),
      };
    }
    return { text, document: state.read.document };
  }

  /** With its encoding on disk and, for a keyboard map, its scale. */
  async getWithSurroundings(uri: string): Promise<Opened | undefined> {
    const [text, state] = [this.texts.get(uri), this.states.get(uri)];
    const language = text && languageOf(pathOf(uri), text.languageId);
    if (!state || !language || language === "markdown") return this.get(uri);
    const saved = await (state.saved ??= this.readBytes(uri).then((bytes) => bytes && inspectBytes(bytes)));
    const paired = language === "keymap" ? await (state.paired ??= this.findScale(uri)) : undefined;
    // The text may have changed meanwhile, so it is taken last.
    const opened = this.get(uri);
    return opened && { text: opened.text, document: Object.assign(opened.document, { saved, paired }) };
  }

  /** A file as it is saved, open or not. */
  async getSaved(uri: string): Promise<Opened | undefined> {
    const [language, bytes] = [languageOf(pathOf(uri)), await this.readBytes(uri)];
    if (!language || !bytes) return undefined;
    const document = readSavedFile(language, bytes, pathOf(uri));
    const paired = language === "keymap" ? await this.findScale(uri) : undefined;
    return { text: TextDocument.create(uri, "", 0, document.file.source), document: { ...document, paired } };
  }

  pair(uri: string, scaleUri: string): void {
    const state = this.states.get(uri);
    if (!state) return;
    state.pickedScale = scaleUri;
    this.refreshMapsOf(scaleUri);
  }

  private async findScale(mapUri: string): Promise<PairedScale | undefined> {
    for (const uri of this.scalesFor(mapUri)) {
      const scale = this.get(uri) ?? (await this.getSaved(uri));
      if (scale) return asPairedScale(scale.document, pathOf(uri).split(/[/:]/).at(-1)!);
    }
    return undefined;
  }

  private scalesFor(mapUri: string): string[] {
    const picked = this.states.get(mapUri)?.pickedScale;
    return picked ? [picked].filter((uri) => languageOf(pathOf(uri)) !== "keymap") : siblingScales(mapUri);
  }

  private changedOnDisk(uri: string): void {
    const state = this.states.get(uri);
    if (state?.saved) {
      state.saved = undefined;
      this.onChange(uri, false);
    }
    this.refreshMapsOf(uri);
  }

  private refreshMapsOf(scaleUri: string): void {
    for (const [uri, state] of this.states) {
      if (!state.paired || !this.scalesFor(uri).includes(scaleUri)) continue;
      state.paired = undefined;
      this.onChange(uri, false);
    }
  }
}

function pathOf(uri: string): string {
  const path = uri.split(/[?#]/, 1)[0]!;
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}
