import { languages, type TextDocument } from "vscode";
import { MARKDOWN_DIALECTS } from "../../server/src/protocol";

/** A dialect's file is plain text to an editor that has no extension for it, so there its name decides. */
export const MARKDOWN_SELECTOR = [
  ...["markdown", ...MARKDOWN_DIALECTS.languages].map((language) => ({ language })),
  { language: "plaintext", pattern: `**/*.{${MARKDOWN_DIALECTS.extensions.join(",")}}` },
];

export function isMarkdown(document: TextDocument): boolean {
  return languages.match(MARKDOWN_SELECTOR, document) > 0;
}
