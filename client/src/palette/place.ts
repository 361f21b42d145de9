import { Range, ThemeIcon, env, window, type TextEditor } from "vscode";
import type { Row } from "../../../server/src/protocol";
import { isMarkdown } from "../languages";
import type { Server } from "../server";
import { literally, type Item } from "./live-list";

/** Where the cursor was when a palette command began: what it starts from, and where a result can go. */
export class Place {
  private readonly version: number | undefined;

  private constructor(
    /** The interval under the cursor, or the selection, as the calculator reads it. */
    readonly expression: string,
    private readonly target?: { editor: TextEditor; range: Range; inScale: boolean },
  ) {
    this.version = target?.editor.document.version;
  }

  static async find(server: Server): Promise<Place> {
    const editor = window.activeTextEditor;
    if (!editor) return new Place("");
    const { document, selection } = editor;
    const [start, end] = [selection.start, selection.end].map(({ line, character }) => ({ line, character }));
    const { inScale, value } = await server.request("ratioLens/valueAt", {
      uri: document.uri.toString(),
      range: { start: start!, end: end! },
    });
    if (!value) {
      // A selection of several lines is no expression, and a result must not overwrite it.
      const range = selection.isSingleLine ? selection : new Range(selection.active, selection.active);
      return new Place(document.getText(range).trim(), { editor, range, inScale });
    }
    const range = new Range(
      value.range.start.line,
      value.range.start.character,
      value.range.end.line,
      value.range.end.character,
    );
    return new Place(value.expression, { editor, range, inScale });
  }

  get takesTables(): boolean {
    return this.target !== undefined && isMarkdown(this.target.editor.document) && !this.target.inScale;
  }

  /** Enter asks whether to copy or to insert. */
  offering(row: Row): Partial<Item> {
    const insertion = this.insertion(row);
    const choices = [
      { label: literally(`Copy ${brief(row.text)}`), act: () => copy(row.text) },
      ...(insertion ? [insertion] : []),
    ];
    const ask = async (): Promise<unknown> =>
      (await window.showQuickPick(choices, { title: "Ratio Lens: Copy or Insert" }))?.act();
    return { ...this.inserting(row), act: insertion ? ask : choices[0]!.act };
  }

  /** Enter inserts, or copies where it cannot. */
  inserting(row: Row): Partial<Item> {
    const insertion = this.insertion(row);
    const copying = { iconPath: new ThemeIcon("copy"), tooltip: "Copy", act: () => copy(row.text) };
    const inserting = insertion && { iconPath: new ThemeIcon("insert"), tooltip: insertion.label, act: insertion.act };
    return { act: (inserting ?? copying).act, buttons: inserting ? [copying, inserting] : [copying] };
  }

  /** Below the cursor's paragraph, so that it breaks no sentence or table. */
  async insertTable(table: string): Promise<void> {
    if (!this.target || !this.takesTables) return copy(table);
    const { document } = this.target.editor;
    let last = document.lineAt(this.target.range.end.line);
    while (!last.isEmptyOrWhitespace && last.lineNumber + 1 < document.lineCount)
      last = document.lineAt(last.lineNumber + 1);
    await this.write(new Range(last.range.end, last.range.end), `${last.isEmptyOrWhitespace ? "\n" : "\n\n"}${table}`);
  }

  private insertion(row: Row): { label: string; act: () => Promise<void> } | undefined {
    const text = this.target?.inScale ? row.scl : row.text;
    if (!this.target || text === undefined) return undefined;
    const { editor, range } = this.target;
    const label = range.isEmpty
      ? `Insert ${brief(text)}`
      : `Replace ${brief(editor.document.getText(range))} with ${brief(text)}`;
    return { label: literally(label), act: () => this.write(range, text) };
  }

  private async write(range: Range, text: string): Promise<void> {
    const { editor } = this.target!;
    const isUnchanged = !editor.document.isClosed && editor.document.version === this.version;
    if (isUnchanged && (await editor.edit((edit) => edit.replace(range, text)))) return;
    await copy(text);
    void window.showWarningMessage("The file has changed or is read-only, so the result was copied instead.");
  }
}

async function copy(text: string): Promise<void> {
  await env.clipboard.writeText(text);
  window.setStatusBarMessage(literally(`Copied ${text.includes("\n") ? "the table" : brief(text)}`), 4000);
}

function brief(text: string): string {
  return text.length > 40 ? `${text.slice(0, 40)}…` : text;
}
