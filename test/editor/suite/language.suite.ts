import * as vscode from "vscode";
import {
  applyAction,
  closeEditor,
  codes,
  eventually,
  execute,
  hoverOn,
  inFolder,
  openFile,
  openUntitled,
  placeOf,
} from "./helpers";

suite("the language features", () => {
  teardown(closeEditor);

  test("a hover and a fix in a scale", async () => {
    const document = await openFile("third.scl", "x\r\n2\r\n386.31371 E\r\n3/2\r\n");
    await eventually(() => hoverOn(document, "3/2"), /701\.955¢/);
    await applyAction(document, "386", "Replace with 5/4");
    await eventually(() => document.getText(), "x\r\n2\r\n5/4 E\r\n3/2\r\n");
  });

  test("a hover and a fix in Markdown", async () => {
    const document = await openFile("notes.md", "In cents, 😀 1.3333 is a fourth.");
    await eventually(() => hoverOn(document, "1.3333"), /this is 4\/3/);
    await applyAction(document, "1.3333", "Replace with 4/3");
    await eventually(() => document.getText(), "In cents, 😀 4/3 is a fourth.");
  });

  test("diagnostics follow the typing in an untitled document", async () => {
    const document = await openUntitled("x\n3\n-3/2\n0\n3/0\n");
    await eventually(() => codes(document.uri).sort(), ["not-positive", "not-positive", "zero-denominator"]);
    await vscode.window.activeTextEditor.edit((edit) => edit.replace(new vscode.Range(2, 0, 4, 3), "5/4\n3/2\n2"));
    await eventually(() => codes(document.uri), []);
  });

  test("a code links to its entry in the manual", async () => {
    const document = await openUntitled("x\n1\n3/0\n");
    await eventually(() => codes(document.uri), ["zero-denominator"]);
    const { target } = vscode.languages.getDiagnostics(document.uri)[0].code;
    const manual = await vscode.workspace.openTextDocument(target.with({ fragment: "" }));
    await eventually(() => manual.lineAt(Number(target.fragment.slice(1)) - 1).text, "### zero-denominator");
  });

  test("settings apply without a reload", async () => {
    const document = await openUntitled("x\n1\n3/2\n");
    const settings = vscode.workspace.getConfiguration("ratioLens");
    const update = async (decimals, targets) => {
      await settings.update("decimals", decimals, true);
      await settings.update("targets", targets, true);
    };
    await update(5, ["yoshimi"]);
    await eventually(() => hoverOn(document, "3/2"), /701\.95500¢/);
    await eventually(() => codes(document.uri), ["not-portable"]);
    await update(undefined, undefined);
    await eventually(() => codes(document.uri), []);
  });

  test("hints, the summary, the outline, completion and formatting", async () => {
    const document = await openUntitled("Fifth\n2\n3/2\nharmonic sev");
    const { uri } = document;
    const each = async (pick, ...args) => (await execute(...args))?.map(pick);
    await eventually(
      () => each(({ label }) => label.trim(), "vscode.executeInlayHintProvider", uri, new vscode.Range(0, 0, 3, 0)),
      ["701.955¢"],
    );
    await eventually(() => each(({ command }) => command.title, "vscode.executeCodeLensProvider", uri), ["2 pitches"]);
    await eventually(() => each(({ name }) => name, "vscode.executeDocumentSymbolProvider", uri), ["Fifth"]);
    const completions = () =>
      execute("vscode.executeCompletionItemProvider", uri, placeOf(document, "sev").translate(0, 3));
    await eventually(
      async () => (await completions()).items.find(({ label }) => label === "harmonic seventh")?.insertText,
      "7/4",
    );
    await execute("editor.action.formatDocument");
    await eventually(() => document.getText(), "Fifth\n 2\n 3/2\nharmonic sev");
  });

  test("a whole-scale action is one undo step", async () => {
    const text = "x\n3\n5/4\n3/2\n2/1\n";
    const document = await openUntitled(text);
    await applyAction(document, "5/4", "Rotate", "refactor.rewrite.scale");
    await eventually(() => document.getText(), "x\n3\n6/5\n8/5\n2/1\n");
    await execute("undo");
    await eventually(() => document.getText(), text);
  });

  test("Transform Scale acts on the file that it is given", async () => {
    const uri = inFolder("given.scl");
    await vscode.workspace.fs.writeFile(uri, new TextEncoder().encode("x\n1\n3/2\n"));
    void execute("ratioLens.transformScale", uri);
    await eventually(async () => {
      // The first row converts to cents. Until the list shows, this does nothing.
      await execute("workbench.action.acceptSelectedQuickOpenItem");
      return vscode.window.activeTextEditor?.document.getText();
    }, "x\n1\n701.955001\n");
  });

  test("fix all applies the safe fixes", async () => {
    const document = await openUntitled("x\n2\n6/4\n\n1200\n");
    await applyAction(document, "x", "Apply all", "source.fixAll");
    await eventually(() => document.getText(), "x\n2\n3/2\n1200\n");
  });

  // code-server's Node host keeps no logs unless a native module was compiled for it.
  if (typeof importScripts === "function") {
    test("the server's log goes to an output channel", async () => {
      await execute((await vscode.commands.getCommands()).find((id) => /output\.show\..*Ratio Lens/.test(id)));
      const logs = () => vscode.workspace.textDocuments.filter(({ uri }) => uri.scheme === "output");
      await eventually(
        () =>
          logs()
            .map((log) => log.getText())
            .join(),
        /server is ready/,
      );
      await execute("workbench.action.closePanel");
    });
  }

  test("the server can be restarted", async () => {
    const document = await openUntitled("x\n1\n3/0\n");
    await execute("ratioLens.restartServer");
    await eventually(() => codes(document.uri), ["zero-denominator"]);
  });
});
