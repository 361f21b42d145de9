import Mocha from "mocha";
import * as vscode from "vscode";

/** The editor calls this, on the desktop and in a web worker alike. */
export async function run() {
  // Mocha's browser build exports an instance that is ready, and its Node build the class.
  const mocha = typeof Mocha === "function" ? new Mocha() : Mocha;
  mocha
    .ui("tdd")
    .timeout(60_000)
    .reporter(class {});
  mocha.suite.emit("pre-require", globalThis, "", mocha);
  await import("./language.suite");
  await import("./files.suite");

  const results = [];
  mocha.suite.afterEach(function () {
    console.log(`${this.currentTest.state}: ${this.currentTest.title} ${results.at(-1)?.failure ?? ""}`);
  });
  await new Promise((resolve) =>
    mocha
      .run(resolve)
      .on("pass", (test) => results.push({ title: test.fullTitle() }))
      .on("fail", (test, error) => results.push({ title: test.fullTitle(), failure: error.message })),
  );
  // A crashed extension host exits with 0, so the runner believes nothing but this file.
  const report = { version: vscode.version, inWorker: typeof importScripts === "function", results };
  await vscode.workspace.fs.writeFile(
    vscode.Uri.joinPath(vscode.workspace.workspaceFolders[0].uri, "results.json"),
    new TextEncoder().encode(JSON.stringify(report)),
  );
}
