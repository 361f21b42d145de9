import { Selection, Uri, ViewColumn, window, type WebviewPanel } from "vscode";

/** Where a text can open without hiding the panel. */
export function columnBeside(panel: WebviewPanel | undefined): ViewColumn {
  return panel?.viewColumn === ViewColumn.One ? ViewColumn.Beside : ViewColumn.One;
}

/** The focus stays in the view, so that its keys keep working. */
export async function selectLine(panel: WebviewPanel, uri: string, line: number): Promise<void> {
  const viewColumn = columnBeside(panel);
  const editor =
    window.visibleTextEditors.find(({ document }) => document.uri.toString() === uri) ??
    (await window.showTextDocument(Uri.parse(uri), { viewColumn, preserveFocus: true }));
  const { range, firstNonWhitespaceCharacterIndex } = editor.document.lineAt(
    Math.min(line, editor.document.lineCount - 1),
  );
  editor.selection = new Selection(range.end, range.start.translate(0, firstNonWhitespaceCharacterIndex));
  editor.revealRange(range);
}
