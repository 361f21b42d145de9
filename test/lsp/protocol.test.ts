import { expect, test } from "vitest";
import { scl } from "../support/documents";
import { range } from "../support/lsp-client";
import { SCALE, start } from "./start";

const actionsOn = (server, only) =>
  server.about("codeAction", SCALE, { range: range(2, 1), context: { diagnostics: [], only } });

async function startWith(pitch, options) {
  const server = await start(options);
  await server.open(SCALE, scl(pitch));
  return server;
}

test("a client without code-action literals gets commands that make the edits", async () => {
  const applied = [];
  const server = await startWith("6/4", {
    capabilities: { workspace: { applyEdit: true } },
    onRequest: (method, { edit }) => ({ applied: applied.push([method, edit]) > 0 }),
  });
  const actions = await actionsOn(server);
  for (const action of actions) expect(Object.keys(action)).toEqual(["title", "command", "arguments"]);
  expect(server.capabilities.codeActionProvider).toBe(true);
  expect(server.capabilities.executeCommandProvider.commands).toEqual([actions[0].command]);
  const execute = () => server.connection.sendRequest("workspace/executeCommand", actions[0]);
  await execute();
  const edit = { changes: { [SCALE]: [{ range: range(2, 0, 3), newText: "3/2" }] } };
  expect(applied).toEqual([["workspace/applyEdit", edit]]);

  await server.edit(SCALE, range(2, 0), "1");
  await expect(execute()).rejects.toThrow("The text has changed");
  expect(applied).toHaveLength(1);
});

test("a client that can take neither literals nor edits gets no actions", async () => {
  const server = await startWith("6/4");
  expect(server.capabilities.codeActionProvider).toBe(false);
  expect(await actionsOn(server)).toEqual([]);
});

test("the empty kind stands for every kind", async () => {
  const server = await startWith("6/4", {
    initializationOptions: { hasRatioLensCommands: true },
  });
  const kinds = new Set((await actionsOn(server, [""])).map(({ kind }) => kind));
  expect([...kinds].sort()).toEqual(["quickfix", "refactor", "refactor.rewrite", "source.fixAll.ratioLens"]);
});

test.each([[["plaintext", "markdown"]], [["markdown", "plaintext"]]])("of %j, the first is used", async (formats) => {
  const server = await startWith("3/2", { capabilities: { textDocument: { hover: { contentFormat: formats } } } });
  expect((await server.hover(SCALE, 2, 1)).contents.kind).toBe(formats[0]);
});

test("only a client that has the lens's command gets a lens", async () => {
  const other = await startWith("3/2", { capabilities: { textDocument: { codeLens: {} } } });
  expect(other.capabilities.codeLensProvider).toBeUndefined();
  expect(await other.about("codeLens", SCALE)).toEqual([]);
  const ours = await startWith("3/2", { initializationOptions: { hasRatioLensCommands: true } });
  expect(await ours.about("codeLens", SCALE)).toMatchObject([{ command: { command: "ratioLens.showScale" } }]);
});

test("nothing is answered before initialize or after shutdown", async () => {
  const server = await start({ initialize: false });
  const send = (...request) => server.connection.sendRequest(...request);
  const initialize = () => send("initialize", { processId: null, rootUri: null, capabilities: {} });
  const expectRefusals = async (code) => {
    await expect(server.hover(SCALE, 2, 1)).rejects.toMatchObject({ code });
    await expect(send("ratioLens/calculate", { expression: "3/2" })).rejects.toMatchObject({ code });
    await expect(send("shutdown")).rejects.toMatchObject({ code });
  };
  await server.open(SCALE, scl("3/2"));
  await expectRefusals(-32002);
  await initialize();
  expect(await server.hover(SCALE, 2, 1)).toBeNull();
  await expect(initialize()).rejects.toMatchObject({ code: -32600 });
  await expect(send("toString", {})).rejects.toMatchObject({ code: -32601 });
  await send("shutdown");
  await expectRefusals(-32600);
  expect(server.pushed.size).toBe(0);
});

test("a bad parameter is refused by name", async () => {
  const server = await startWith("3/2");
  const textDocument = { uri: SCALE };
  for (const [field, ...request] of [
    ["textDocument", "textDocument/hover"],
    ["position", "textDocument/hover", { textDocument }],
    ["position.line", "textDocument/completion", { textDocument, position: { line: "2", character: 0 } }],
    ["range.end", "textDocument/inlayHint", { textDocument, range: { start: range(0, 0).start } }],
    ["context.only", "textDocument/codeAction", { textDocument, range: range(2, 1), context: { only: "quickfix" } }],
    ["textDocument.uri", "textDocument/diagnostic", { textDocument: { uri: 7 } }],
    ["command", "workspace/executeCommand", { command: "other" }],
    ["arguments[0]", "workspace/executeCommand", { command: "ratioLens.applyEdits" }],
    ["expression", "ratioLens/calculate", { expression: 1.5 }],
    ["options.tolerance", "ratioLens/approximate", { expression: "3/2", options: { tolerance: "5" } }],
    ["range", "ratioLens/treeNode", { expression: "3/2", range: "wide" }],
    ["answers[1]", "ratioLens/newScale", { answers: ["edo", 12] }],
    ["degree", "ratioLens/scaleFocus", { uri: SCALE, line: 0, degree: 0.5 }],
    ["uri", "ratioLens/checkFile", {}],
  ]) {
    const refusal = { code: -32602, message: expect.stringContaining(`"${field}"`) };
    await expect(server.connection.sendRequest(...request)).rejects.toMatchObject(refusal);
  }
});
