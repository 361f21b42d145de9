import { Range, ThemeIcon, env, window, type TextEditor } from "vscode";
import type { Row } from "../../../server/src/protocol";
import { isMarkdown } from "../languages";
import { cutTo, literally } from "../plain-text";
import type { Server } from "../server";
import { type Item } from "./live-list";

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
    const { inScale, value } = await server.valueAt(document.uri, selection);
    if (!value) {
      // A selection of several lines is no expression, and a result must not overwrite it.
      const range = selection.isSingleLine ? selection : new Range(selection.active, selection.active);
      return new Place(document.getText(range).trim(), { editor, range, inScale });
    }
    const { start, end } = value.range;
    const range = new Range(start.line, start.character, end.line, end.character);
    return new Place(value.expression, { editor, range, inScale });
  }

  get takesTables(): boolean {
    return this.target !== undefined && isMarkdown(this.target.editor.document) && !this.target.inScale;
  }

  /** Enter asks whether to copy or to insert. */
  offering(row: Row): Partial<Item> {
    const insertion = this.insertion(row);
    if (!insertion) return this.inserting(row);
    const copying = { label: literally(`Copy ${brief(row.text)}`), act: () => copy(row.text) };
    const ask = async (): Promise<void> => {
      const picked = await window.showQuickPick([copying, insertion], { title: "Ratio Lens: Copy or Insert" });
      await picked?.act();
    };
    return { ...this.inserting(row), act: ask };
  }

  /** Enter inserts, or copies where it cannot. */
  inserting(row: Row): Partial<Item> {
    const insertion = this.insertion(row);
    const copying = { iconPath: new ThemeIcon("copy"), tooltip: "Copy", act: () => copy(row.text) };
    if (!insertion) return { act: copying.act, buttons: [copying] };
    const inserting = { iconPath: new ThemeIcon("insert"), tooltip: insertion.label, act: insertion.act };
    return { act: inserting.act, buttons: [copying, inserting] };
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
  return cutTo(40, text);
}
