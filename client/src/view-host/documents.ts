import { workspace, type TextDocument } from "vscode";
import { LANGUAGES } from "../../../server/src/protocol";

export function versionOf(uri: string): number | undefined {
  return openDocument(uri)?.version;
}

export function isMap(uri: string): boolean {
  return openDocument(uri)?.languageId === LANGUAGES.keymap;
}

function openDocument(uri: string): TextDocument | undefined {
  return workspace.textDocuments.find((document) => document.uri.toString() === uri);
}
