import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { folderWith } from "../support/cli";
import { kbm, scl } from "../support/documents";
import { range } from "../support/lsp-client";
import { PATIENT, PULLING, SCALE, start } from "./start";

const MAP = "untitled:a.kbm";

test("a client that pulls but cannot refresh, like Neovim 0.10, is pushed to after every kind of change", async () => {
  const folder = folderWith({ "a.scl": `\uFEFF${scl("3/2", "2/1")}` }, onTestFinished);
  const [map, scale] = ["a.kbm", "a.scl"].map((name) => pathToFileURL(join(folder, name)).href);
  const server = await start({ capabilities: { textDocument: { diagnostic: {} } } });
  expect(server.capabilities.diagnosticProvider).toBeUndefined();
  await server.open(scale, scl("3/2", "2/1"));
  await server.open(map, kbm({}, 0, 1));
  await server.codes(scale).toEqual(["encoding"]);
  await server.codes(map).toEqual([]);

  writeFileSync(join(folder, "a.scl"), scl("3/2", "2/1"));
  await server.connection.sendNotification("textDocument/didSave", { textDocument: { uri: scale } });
  await server.codes(scale).toEqual([]);

  await server.edit(scale, range(1, 0, 0, 2), "3\n5/4\n");
  await server.codes(map).toEqual(["map-mismatch"]);

  await server.configure({ ratioLens: { "diagnostics.severity": { "map-mismatch": "off" } } });
  await server.codes(map).toEqual([]);
});

test("a client that can refresh is told to, and hears when a report is unchanged", async () => {
  const asked = [];
  const server = await start({ capabilities: PULLING, onRequest: (method) => void asked.push(method) });
  expect(server.capabilities.diagnosticProvider.interFileDependencies).toBe(true);
  let previousResultId;
  const pull = async () => {
    const report = await server.about("diagnostic", MAP, { previousResultId });
    previousResultId = report.resultId;
    return report.items?.map(({ code }) => code) ?? report.kind;
  };
  await server.open(SCALE, scl("3/2", "2/1"));
  await server.open(MAP, kbm({}, 0, 1));
  expect(await pull()).toEqual([]);
  await server.open("untitled:other.scl", scl("2/1"));
  expect(await pull()).toBe("unchanged");

  await server.edit(SCALE, range(1, 0, 0, 2), "3\n5/4\n");
  await expect.poll(() => asked, PATIENT).toEqual(["workspace/diagnostic/refresh"]);
  expect(await pull()).toEqual(["map-mismatch"]);
  await server.configure({ ratioLens: { "diagnostics.severity": { "map-mismatch": "off" } } });
  expect(await pull()).toEqual([]);
  await server.edit(MAP, range(0, 0), "! A comment\n");
  expect(await pull()).toEqual([]);
  expect(await pull()).toBe("unchanged");
});

test("the earlier version in a Git diff has hovers, and no problems", async () => {
  const uri = "git:/a.scl?%7B%22ref%22%3A%22~%22%7D";
  const server = await start({ capabilities: PULLING });
  await server.open(uri, scl("3/2", "3/0"));
  expect((await server.about("diagnostic", uri)).items).toEqual([]);
  expect((await server.hover(uri, 2, 1)).contents.value).toContain("701.955¢");
});

test("our own client is told how many bytes are worth sending", async () => {
  const reads = [];
  const server = await start({
    initializationOptions: { hasRatioLensCommands: true },
    onRequest: (method, params) => void (method === "ratioLens/readFile" && reads.push(params)),
  });
  await server.connection.sendRequest("ratioLens/checkFile", { uri: SCALE });
  expect(reads).toEqual([{ uri: SCALE, mostBytes: 4 * 1024 * 1024 }]);
});
