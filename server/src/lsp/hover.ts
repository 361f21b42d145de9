import type * as lsp from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import type { Hover, HoverRow } from "../features/hover";
import { dotted, escapeMarkdown, onOneLine } from "../model/wording";
import { COMMANDS } from "../protocol";
import type { Client } from "./capabilities";
import { toRange } from "./convert";

export function toHover(text: TextDocument, hover: Hover, client: Client): lsp.Hover {
  const contents: lsp.MarkupContent = client.showsMarkdown
    ? { kind: "markdown", value: asMarkdown(hover, client) }
    : { kind: "plaintext", value: asPlainText(hover) };
  return { range: toRange(text, hover), contents };
}

function asPlainText({ title, summary, rows }: Hover): string {
  return [onOneLine(dotted(title, ...summary)), ...aligned(rows)].join("\n");
}

/**
 * The rows stand in a fence, which lines up whether an editor renders Markdown or shows its source, and needs no
 * escapes. Each line starts with a label of ours, so no text from a file can close it.
 */
function asMarkdown({ title, summary, rows, frequencies = [] }: Hover, client: Client): string {
  const play = client.hasCommands && playLink(frequencies);
  const heading = dotted(`**${escapeMarkdown(title)}**`, ...summary.map(escapeMarkdown), play);
  return rows.length === 0 ? heading : [heading, "```text", ...aligned(rows), "```"].join("\n");
}

function aligned(rows: HoverRow[]): string[] {
  const width = Math.max(...rows.map(({ label }) => label.length));
  return rows.map(({ label, text }) => `${label.padEnd(width)}  ${onOneLine(text)}`);
}

function playLink(frequencies: number[]): string | undefined {
  const isAudible = frequencies.length > 0 && frequencies.every((hz) => hz >= 16 && hz <= 20_000);
  return isAudible
    ? `[Play](command:${COMMANDS.play}?${encodeURIComponent(JSON.stringify([frequencies]))})`
    : undefined;
}
