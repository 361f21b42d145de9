import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { CancellationTokenSource } from "vscode-languageserver/node";
import { folderWith } from "../support/cli";
import { kbm, scl } from "../support/documents";
import { ACTION_LITERALS, range } from "../support/lsp-client";
import { PULLING, SCALE, start } from "./start";

test("diagnostics are pushed after incremental edits, and cleared on closing", async () => {
  const server = await start();
  await server.open(SCALE, "x\r\n2\r\n3/2\r\n2/1\r\n");
  await server.codes(SCALE).toEqual([]);
  await server.edit(SCALE, range(2, 2, 3), "0");
  await server.codes(SCALE).toEqual(["zero-denominator"]);
  expect(server.pushed.get(SCALE)[0]).toMatchObject({ range: range(2, 0, 3), severity: 1 });
  await server.edit(SCALE, range(2, 0, 0, 3), "");
  await server.codes(SCALE).toEqual(["count-too-high"]);
  await server.close(SCALE);
  await server.codes(SCALE).toEqual([]);
});

test("a client that pulls gets no pushes", async () => {
  const server = await start({ capabilities: PULLING });
  await server.open(SCALE, scl("0"));
  expect(await server.about("diagnostic", SCALE)).toMatchObject({ kind: "full", items: [{ code: "not-positive" }] });
  await server.hover(SCALE, 0, 0);
  expect(server.pushed.size).toBe(0);
});

test("positions are UTF-16 units, and a lone CR ends a line", async () => {
  const server = await start({ capabilities: { textDocument: { codeAction: ACTION_LITERALS } } });
  const uri = "untitled:notes";
  await server.open(uri, "cents\r\r𝄞😀 1.3333", "markdown");
  await server.edit(uri, range(2, 2), "🎵");
  expect((await server.hover(uri, 2, 9)).range).toEqual(range(2, 7, 13));
  const [action] = await server.about("codeAction", uri, { range: range(2, 9), context: { diagnostics: [] } });
  expect(action).toMatchObject({
    isPreferred: true,
    edit: { changes: { [uri]: [{ range: range(2, 7, 13), newText: "4/3" }] } },
  });
});

test("the client's capabilities are honoured", async () => {
  const capabilities = {
    textDocument: {
      codeAction: ACTION_LITERALS,
      hover: { contentFormat: ["markdown"] },
      publishDiagnostics: { codeDescriptionSupport: true },
    },
    workspace: { workspaceEdit: { documentChanges: true } },
  };
  const [rich, plain] = [await start({ capabilities }), await start()];
  for (const server of [rich, plain]) await server.open(SCALE, scl("6/4"));
  expect((await rich.hover(SCALE, 2, 1)).contents).toEqual({
    kind: "markdown",
    value: expect.stringMatching(/^\*\*3\/2\*\* · 701\.955¢ · perfect fifth\n```text\nFJS +P5 · note G4\nlimits /),
  });
  expect((await plain.hover(SCALE, 2, 1)).contents).toEqual({
    kind: "plaintext",
    value: expect.stringMatching(/^3\/2 · 701\.955¢/),
  });
  const [action] = await rich.about("codeAction", SCALE, { range: range(2, 1), context: { diagnostics: [] } });
  expect(action.edit.documentChanges[0].textDocument.version).toBe(1);
  expect(action.diagnostics[0].codeDescription.href).toMatch(/docs\/diagnostics\.md#unreduced$/);
});

test("settings are asked for, and apply when they change", async () => {
  const server = await start({
    capabilities: { workspace: { configuration: true } },
    onRequest: () => [{ decimals: 1, oddLimit: "nonsense" }],
  });
  await server.open(SCALE, scl("3/2"));
  expect((await server.hover(SCALE, 2, 1)).contents.value).toMatch(/702\.0¢[^]*odd limit 3/);
  await server.connection.sendNotification("workspace/didChangeConfiguration", {
    settings: { ratioLens: { targets: ["yoshimi"] } },
  });
  await server.codes(SCALE).toEqual(["not-portable"]);
});

test("a map is paired with the scale beside it, and follows its edits", async () => {
  const folder = folderWith({ "a b.scl": scl("3/2", "2/1") }, onTestFinished);
  const [map, scale] = ["a b.kbm", "a b.scl"].map((name) => pathToFileURL(join(folder, name)).href);
  const server = await start();
  await server.open(map, kbm({}, 0, 1));
  expect((await server.hover(map, 8, 0)).contents.value).toContain("660.00 Hz");
  await server.open(scale, scl("5/4", "3/2", "2/1"));
  await server.codes(map).toEqual(["map-mismatch"]);
  await server.close(scale);
  await server.codes(map).toEqual([]);
});

test("a synth's failure on a pair is shown on the file that causes it, or on the one that is open", async () => {
  const [scaleText, mapText] = [scl("3/2", "2/1"), kbm({}, 0, "1 G")];
  const folder = folderWith({ "a.scl": scaleText, "a.kbm": mapText }, onTestFinished);
  const [map, scale] = ["a.kbm", "a.scl"].map((name) => pathToFileURL(join(folder, name)).href);
  const server = await start();
  await server.connection.sendNotification("workspace/didChangeConfiguration", {
    settings: { ratioLens: { targets: ["surge"] } },
  });
  await server.open(scale, scaleText);
  await server.codes(scale).toEqual(["not-portable"]);
  await server.open(map, mapText);
  await server.codes(map).toEqual(["not-portable"]);
  await server.codes(scale).toEqual([]);
});

test("a BOM that the editor hides is found on disk", async () => {
  const uri = pathToFileURL(join(folderWith({ "A.SCL": `\uFEFF${scl("2/1")}` }, onTestFinished), "A.SCL")).href;
  const server = await start();
  await server.open(uri, scl("2/1"), "plaintext");
  await server.codes(uri).toEqual(["encoding"]);
});

test("every half-typed text gets an answer to every request", async () => {
  const server = await start({
    capabilities: { textDocument: { codeAction: ACTION_LITERALS } },
    initializationOptions: { hasRatioLensCommands: true },
  });
  await server.open(SCALE, "");
  let [line, character] = [0, 0];
  for (const typed of "! a\nA scale\n 3\n -3/2\n 701.955 G\n [-1 1>\n") {
    await server.edit(SCALE, range(line, character), typed);
    [line, character] = typed === "\n" ? [line + 1, 0] : [line, character + 1];
    const params = {
      position: { line, character },
      range: range(0, 0, character, line),
      context: { diagnostics: [] },
      options: {},
    };
    await Promise.all(
      ["hover", "codeAction", "inlayHint", "codeLens", "documentSymbol", "completion", "formatting"].map((method) =>
        server.about(method, SCALE, params),
      ),
    );
  }
  await server.codes(SCALE).toEqual(["not-positive", "exact-ratio", "foreign-notation"]);
  expect(server.logged.filter(({ type }) => type === 1)).toEqual([]);
  expect(await server.hover("untitled:never-opened.scl", 0, 0)).toBeNull();
});

test.each([
  ["search", "cfEvaluate(fourOverPi, maxIterations=1e8)"],
  ["product", `1${"*(7^11000/3^20000)/(7^11000/3^20000)".repeat(500)}`],
])("a slow %s lets other requests through, and can be cancelled", async (_, expression) => {
  const server = await start();
  await server.open(SCALE, scl("3/2"));
  const source = new CancellationTokenSource();
  const slow = server.connection.sendRequest("ratioLens/calculate", { expression }, source.token);
  expect((await server.hover(SCALE, 2, 1)).contents.value).toContain("701.955");
  source.cancel();
  await expect(slow).rejects.toMatchObject({ code: -32800 });
});

test("it exits cleanly when told to", async () => {
  const server = await start();
  const exited = new Promise((resolve) => server.child.on("exit", resolve));
  await server.connection.sendRequest("shutdown");
  await server.connection.sendNotification("exit");
  expect(await exited).toBe(0);
});
