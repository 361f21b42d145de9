import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { CLI, ROOT, folderWith } from "../support/cli";
import { scl } from "../support/documents";
import { startServer } from "../support/lsp-client";

const REPORT_LOADED = `process.on("exit", () =>
  require("fs").writeFileSync(__dirname + "/loaded.json", JSON.stringify(Object.keys(require.cache))));`;

async function partsLoaded(args, use = async () => undefined) {
  const folder = folderWith({ "probe.cjs": REPORT_LOADED }, onTestFinished);
  const server = await startServer({ args: ["--require", join(folder, "probe.cjs"), ...args] });
  await use(server);
  await server.connection.sendRequest("shutdown");
  const ended = new Promise((resolve) => server.child.on("exit", resolve));
  await server.connection.sendNotification("exit");
  await ended;
  const files = JSON.parse(readFileSync(join(folder, "loaded.json"), "utf8"));
  return files.filter((file) => /[\\/]parts[\\/]/.test(file)).map((file) => basename(file, ".js"));
}

const hovering = (uri, text, line) => async (server) => {
  await server.open(uri, text);
  expect(await server.hover(uri, line, 1)).not.toBeNull();
};

test.each([[[join(ROOT, "dist/server.js")]], [[CLI, "lsp"]], [[CLI, "lsp", "--stdio"]]])(
  "a start loads only the server and the settings (%#)",
  async (args) => expect(await partsLoaded(args)).toEqual(["server", "settings"]),
);

test("a scale's hover and diagnostics add the core and the names, and only Markdown loads its parser", async () => {
  const forScale = await partsLoaded([CLI, "lsp"], hovering("untitled:a.scl", scl("3/2"), 2));
  expect(forScale).toEqual(["server", "settings", "core", "naming"]);
  expect(await partsLoaded([CLI, "lsp"], hovering("untitled:a.md", "3/2", 0))).toContain("markdown");
});
