import { expect, test } from "vitest";
import { scl } from "../support/documents";
import { SCALE, start } from "./start";

const ASKABLE = { workspace: { configuration: true } };
const [OWN, OTHER] = ["memory:/own/a.scl", "memory:/other/a.scl"];

const centsIn = async (server, uri) => /[\d.]+¢/.exec((await server.hover(uri, 2, 1)).contents.value)[0];

test("each document has its folder's settings, which are asked for once until they change", async () => {
  const scopes = [];
  let [own, general] = [1, 2];
  const server = await start({
    capabilities: ASKABLE,
    onRequest: (_, { items: [{ scopeUri }] }) => {
      scopes.push(scopeUri);
      return [{ decimals: scopeUri === OWN ? own : general }];
    },
  });
  for (const uri of [OWN, OTHER]) await server.open(uri, scl("3/2"));
  const both = async () => [await centsIn(server, OWN), await centsIn(server, OTHER)];
  expect(await both()).toEqual(["702.0¢", "701.96¢"]);
  expect(await both()).toEqual(["702.0¢", "701.96¢"]);
  const view = await server.connection.sendRequest("ratioLens/scaleView", { uri: OWN, line: 0 });
  expect(view.pitches[1].cents).toMatch(/^702\.0¢?$/);
  const { rows } = await server.connection.sendRequest("ratioLens/calculate", { expression: "3/2" });
  expect(rows.find(({ label }) => label === "cents").text).toBe("701.96c");
  expect(scopes.sort()).toEqual([OTHER, OWN, undefined]);

  // VS Code pushes the workspace's settings, whichever folder's have changed.
  [own, general] = [4, 5];
  await server.configure({ ratioLens: { decimals: general } });
  expect(await both()).toEqual(["701.9550¢", "701.95500¢"]);
  general = 1;
  await server.configure(null);
  expect(await both()).toEqual(["701.9550¢", "702.0¢"]);
});

test("a client that only pushes its settings is never asked", async () => {
  const asked = [];
  const server = await start({ onRequest: (method) => void asked.push(method) });
  await server.configure({ ratioLens: { decimals: 1 } });
  await server.open(SCALE, scl("3/2"));
  expect(await centsIn(server, SCALE)).toBe("702.0¢");
  expect(asked).toEqual([]);
});

test("settings that come late hold nothing up, and apply when they are in", async () => {
  let answer;
  const server = await start({ capabilities: ASKABLE, onRequest: () => new Promise((resolve) => (answer = resolve)) });
  await server.open(SCALE, scl("3/2"));
  await server.codes(SCALE).toEqual([]);
  answer([{ targets: ["yoshimi"] }]);
  await server.codes(SCALE).toEqual(["not-portable"]);
});
