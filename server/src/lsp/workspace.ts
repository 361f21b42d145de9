import { TextDocuments, type Connection } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { languageOf, readDocument, type Document, type Surroundings } from "../model/document";
import {
  asPairedMap,
  asPairedScale,
  inspectBytes,
  readSavedFile,
  siblingMaps,
  siblingScales,
} from "../model/saved-file";
import type { Encoding } from "../notation/encoding";
import { isUntitled } from "../protocol";
import { fileNameOf, pathOf } from "./uris";

export type ReadBytes = (uri: string) => Promise<Uint8Array | undefined>;

/** A document with the text that its offsets refer to. */
export interface Opened {
  text: TextDocument;
  document: Document;
}

type Pairing = Pick<Surroundings, "paired" | "pairedMap">;

/** What is known of an open document. The promises are dropped when the disk changes. */
interface State {
  read?: { version: number; document: Document };
  saved?: Promise<Encoding | undefined>;
  partner?: Promise<Pairing>;
}

/** The open documents, each read once a version, and what the disk adds to them. */
export class Workspace {
  private readonly texts = new TextDocuments(TextDocument);
  private readonly states = new Map<string, State>();
  /** The scale that the user picked for each map, open or not. The latest pick is last. */
  private readonly picks = new Map<string, string>();
  /** `edited` is false where the text is the same, and its surroundings have changed. */
  onChange: (uri: string, edited: boolean) => void = () => undefined;
  onPartnerChange: (uri: string) => void = () => undefined;
  onClose: (uri: string) => void = () => undefined;

  constructor(
    private readonly connection: Connection,
    readonly readBytes: ReadBytes,
  ) {
    this.texts.onDidOpen(({ document }) => this.states.set(document.uri, {}));
    this.texts.onDidChangeContent(({ document: { uri } }) => {
      this.onChange(uri, true);
      this.refreshPartnersOf(uri);
    });
    this.texts.onDidSave(({ document }) => this.changedOnDisk(document.uri));
    this.texts.onDidClose(({ document: { uri } }) => {
      this.states.delete(uri);
      this.onClose(uri);
      this.refreshPartnersOf(uri);
      // The next untitled file takes the same name.
      for (const pick of this.picks) if (isUntitled(uri) && pick.includes(uri)) this.picks.delete(pick[0]);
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

  /** With its encoding on disk and its partner: the scale of a map, or the map of a scale. */
  async getWithSurroundings(uri: string): Promise<Opened | undefined> {
    const [text, state] = [this.texts.get(uri), this.states.get(uri)];
    const language = text && languageOf(pathOf(uri), text.languageId);
    if (!state || !language || language === "markdown") return this.get(uri);
    const saved = await (state.saved ??= this.readBytes(uri).then((bytes) => bytes && inspectBytes(bytes)));
    const partner = await (state.partner ??= this.findPartner(uri));
    // The text may have changed meanwhile, so it is taken last.
    const opened = this.get(uri);
    return opened && { text: opened.text, document: Object.assign(opened.document, { saved }, partner) };
  }

  /** A file as it is saved, open or not. */
  async getSaved(uri: string): Promise<Opened | undefined> {
    const document = await this.readSaved(uri);
    if (!document) return undefined;
    const partner = await this.findPartner(uri);
    return { text: TextDocument.create(uri, "", 0, document.file.source), document: { ...document, ...partner } };
  }

  pair(uri: string, scaleUri: string): void {
    // First the scale that loses the map, then the two that are joined.
    this.refreshPartnersOf(uri);
    this.picks.delete(uri);
    this.picks.set(uri, scaleUri);
    this.refreshPartnersOf(uri);
    this.refreshPartnersOf(scaleUri);
  }

  private async readSaved(uri: string): Promise<Document | undefined> {
    const [language, bytes] = [languageOf(pathOf(uri)), await this.readBytes(uri)];
    return language && bytes && readSavedFile(language, bytes, pathOf(uri));
  }

  private async findPartner(ownUri: string): Promise<Pairing> {
    for (const uri of this.partnersOf(ownUri)) {
      const document = this.get(uri)?.document ?? (await this.readSaved(uri));
      if (!document) continue;
      const name = fileNameOf(uri);
      const [scale, map] = [asPairedScale(document, name), asPairedMap(document, name)];
      const isUnseen = this.isOpen(ownUri) && !this.isOpen(uri);
      return { paired: scale && { ...scale, isUnseen }, pairedMap: map && { ...map, isUnseen } };
    }
    return { paired: undefined, pairedMap: undefined };
  }

  private partnersOf(uri: string): string[] {
    const picked = this.picks.get(uri);
    if (picked) return [picked, ...siblingScales(uri)].filter((scaleUri) => languageOf(pathOf(scaleUri)) !== "keymap");
    const pickedMaps = [...this.picks.keys()].filter((mapUri) => this.picks.get(mapUri) === uri).reverse();
    const freeMaps = siblingMaps(uri).filter((mapUri) => !this.picks.has(mapUri));
    return [...siblingScales(uri), ...pickedMaps, ...freeMaps];
  }

  private changedOnDisk(uri: string): void {
    const state = this.states.get(uri);
    if (state?.saved) {
      state.saved = undefined;
      this.onChange(uri, false);
    }
    this.refreshPartnersOf(uri);
  }

  private refreshPartnersOf(partnerUri: string): void {
    for (const [uri, state] of this.states) {
      if (!state.partner || !this.partnersOf(uri).includes(partnerUri)) continue;
      state.partner = undefined;
      this.onChange(uri, false);
      this.onPartnerChange(uri);
    }
  }
}
