import * as vscode from "vscode";

export const execute = vscode.commands.executeCommand;

export function inFolder(name) {
  return vscode.Uri.joinPath(vscode.workspace.workspaceFolders[0].uri, name);
}

export async function openFile(name, content) {
  await vscode.workspace.fs.writeFile(
    inFolder(name),
    typeof content === "string" ? new TextEncoder().encode(content) : content,
  );
  return (await vscode.window.showTextDocument(inFolder(name), { preview: false })).document;
}

let untitledCount = 0;

/** Each has a name of its own: when Untitled-1 is used again at once, the editor can hand back the old one. */
export async function openUntitled(content) {
  const editor = await vscode.window.showTextDocument(vscode.Uri.parse(`untitled:new-${++untitledCount}.scl`));
  await editor.edit((edit) => edit.insert(new vscode.Position(0, 0), content));
  return editor.document;
}

/** Waits until a value equals the expected one, or a text matches it. */
export async function eventually(read, expected) {
  let actual;
  for (
    const deadline = Date.now() + 30_000;
    Date.now() < deadline;
    await new Promise((resolve) => setTimeout(resolve, 100))
  ) {
    actual = await read();
    if (expected instanceof RegExp ? expected.test(actual) : JSON.stringify(actual) === JSON.stringify(expected))
      return;
  }
  throw new Error(
    `Expected ${expected instanceof RegExp ? expected : JSON.stringify(expected)}, but got ${JSON.stringify(actual)}`,
  );
}

export function codes(uri) {
  return vscode.languages
    .getDiagnostics(uri)
    .filter(({ source }) => source === "Ratio Lens")
    .map(({ code }) => code.value ?? code);
}

export function placeOf(document, text) {
  return document.positionAt(document.getText().indexOf(text));
}

export async function hoverOn(document, text) {
  const hovers = await execute("vscode.executeHoverProvider", document.uri, placeOf(document, text));
  return hovers.flatMap(({ contents }) => contents.map(({ value }) => value)).join("\n");
}

export async function applyAction(document, text, title, kind) {
  const place = placeOf(document, text);
  let action;
  await eventually(async () => {
    const actions = await execute(
      "vscode.executeCodeActionProvider",
      document.uri,
      new vscode.Range(place, place),
      kind,
    );
    return (action = actions.find((candidate) => candidate.title.startsWith(title))) !== undefined;
  }, true);
  if (action.edit) await vscode.workspace.applyEdit(action.edit);
  if (action.command) await execute(action.command.command, ...action.command.arguments);
}

export function closeEditor() {
  return execute("workbench.action.revertAndCloseActiveEditor");
}
