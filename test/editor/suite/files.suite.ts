import * as vscode from "vscode";
import { applyAction, closeEditor, codes, eventually, execute, hoverOn, inFolder, openFile } from "./helpers";

const MAP = "2\n0\n127\n60\n60\n440.0\n2\n0\n 1\n";
const utf8 = (text) => new TextEncoder().encode(text);
const bytesOf = async (uri) => [...(await vscode.workspace.fs.readFile(uri))];

suite("files", () => {
  teardown(closeEditor);

  for (const [name, bytes] of [
    ["bom.scl", utf8("\uFEFFé\n0\n")],
    ["wide.scl", new Uint8Array(Uint16Array.from("\uFEFFé\n0\n", (letter) => letter.charCodeAt(0)).buffer)],
  ]) {
    test(`${name} is reported, and saved as plain UTF-8 for good`, async () => {
      const document = await openFile(name, bytes);
      await eventually(() => codes(document.uri), ["encoding"]);
      await applyAction(document, "é", "Save ");
      await eventually(() => bytesOf(document.uri), [...utf8("é\n0\n")]);
      await eventually(() => [document.getText(), codes(document.uri)], ["é\n0\n", []]);
      await vscode.window.activeTextEditor.edit((edit) => edit.insert(new vscode.Position(0, 0), "a"));
      await document.save();
      await eventually(() => bytesOf(document.uri), [...utf8("aé\n0\n")]);
    });
  }

  test("an 8-bit file is reported before saving damages it", async () => {
    const document = await openFile("latin.scl", Uint8Array.of(0x46, 0xfc, 0x72, 10, 0x30, 10));
    await eventually(() => codes(document.uri), ["undecodable-text"]);
    // Older editors can only open their own encoding picker.
    if (!("encoding" in document)) return;
    await applyAction(document, "F", "Reopen");
    await eventually(() => [document.getText(), codes(document.uri)], ["Für\n0\n", []]);
  });

  test("a map follows the scale beside it", async () => {
    await vscode.workspace.fs.writeFile(inFolder("pair.scl"), utf8("x\n2\n3/2\n2/1\n"));
    const map = await openFile("pair.kbm", MAP);
    await eventually(() => hoverOn(map, "1\n"), /660\.00 Hz/);
    const edit = new vscode.WorkspaceEdit();
    edit.replace(inFolder("pair.scl"), new vscode.Range(1, 0, 1, 1), "3\n5/4");
    await vscode.workspace.applyEdit(edit);
    await vscode.workspace.saveAll();
    await vscode.window.showTextDocument(map);
    await eventually(() => codes(map.uri), ["map-mismatch"]);
  });

  test("a virtual file system works, with its bytes and its neighbours", async () => {
    const files = { "/a.scl": utf8("x\n2\n3/2\n2/1\n"), "/a.kbm": utf8(`\uFEFF${MAP}`) };
    const read = ({ path }) => files[path] ?? Promise.reject(vscode.FileSystemError.FileNotFound());
    const refuse = () => Promise.reject(vscode.FileSystemError.NoPermissions());
    const provider = {
      onDidChangeFile: new vscode.EventEmitter().event,
      watch: () => new vscode.Disposable(() => undefined),
      stat: async (uri) => ({ type: vscode.FileType.File, ctime: 0, mtime: 0, size: (await read(uri)).length }),
      readFile: read,
      readDirectory: () => [],
      ...Object.fromEntries(["createDirectory", "writeFile", "delete", "rename"].map((name) => [name, refuse])),
    };
    vscode.workspace.registerFileSystemProvider("memory", provider, { isReadonly: true, isCaseSensitive: true });
    const { document } = await vscode.window.showTextDocument(vscode.Uri.parse("memory:/a.kbm"));
    await eventually(() => codes(document.uri), ["encoding"]);
    await eventually(() => hoverOn(document, "1\n"), /660\.00 Hz/);
  });

  test("the earlier version in a diff has hovers, and lists no problems", async () => {
    // The editor's own Git extension holds the scheme "git".
    const provider = vscode.workspace.registerTextDocumentContentProvider("gitlens", {
      provideTextDocumentContent: () => "x\n2\n3/2\n3/0\n",
    });
    const earlier = await vscode.workspace.openTextDocument(vscode.Uri.parse("gitlens:/diff.scl"));
    await vscode.workspace.fs.writeFile(inFolder("diff.scl"), utf8("x\n1\n0\n"));
    await execute("vscode.diff", earlier.uri, inFolder("diff.scl"));
    await eventually(() => codes(inFolder("diff.scl")), ["not-positive"]);
    await eventually(() => hoverOn(earlier, "3/2"), /701\.955¢/);
    await eventually(() => codes(earlier.uri), []);
    provider.dispose();
  });

  test("a folder can have settings of its own", async () => {
    const document = await openFile("own.scl", "x\n1\n3/2\n");
    const settings = vscode.workspace.getConfiguration("ratioLens", document.uri);
    // The editor refuses this for a setting that has no scope.
    await settings.update("decimals", 1, vscode.ConfigurationTarget.WorkspaceFolder);
    await eventually(() => hoverOn(document, "3/2"), /702\.0¢/);
    await settings.update("decimals", undefined, vscode.ConfigurationTarget.WorkspaceFolder);
    await eventually(() => hoverOn(document, "3/2"), /701\.955¢/);
  });

  test("Check All reports files that are not open, and no problem twice", async () => {
    await vscode.workspace.fs.writeFile(inFolder("closed.scl"), utf8("x\n1\n3/0\n"));
    await vscode.workspace.fs.writeFile(inFolder("._closed.scl"), utf8("x\n1\n3/0\n"));
    await execute("ratioLens.checkAll");
    await eventually(() => codes(inFolder("closed.scl")), ["zero-denominator"]);
    await eventually(() => codes(inFolder("._closed.scl")), []);
    const editor = await vscode.window.showTextDocument(inFolder("closed.scl"));
    await editor.edit((edit) => edit.replace(new vscode.Range(2, 0, 2, 3), "0"));
    await eventually(() => codes(inFolder("closed.scl")), ["not-positive"]);
  });
});
