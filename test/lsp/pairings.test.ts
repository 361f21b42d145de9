import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { folderWith } from "../support/cli";
import { kbm, scl } from "../support/documents";
import { start } from "./start";

test("a remembered pairing holds from both sides, outlasts closing, and gives way to a later pick", async () => {
  const files = { "fifth.scl": scl("3/2", "2/1"), "third.scl": scl("5/4", "2/1"), "keys.kbm": kbm({}, 0, 1) };
  const folder = folderWith(files, onTestFinished);
  const [fifth, third, map] = Object.keys(files).map((name) => pathToFileURL(join(folder, name)).href);
  const server = await start({ initializationOptions: { pairings: { [map]: fifth } } });
  const ask = (name, params) => server.connection.sendRequest(`ratioLens/${name}`, params);
  const captionOfFifth = async () => (await ask("scaleView", { uri: fifth, line: 0 })).piano.caption;

  await server.open(fifth, files["fifth.scl"]);
  expect(await captionOfFifth()).toBe("Mapped by keys.kbm.");
  await server.open(map, files["keys.kbm"]);
  await server.close(map);
  await server.open(map, files["keys.kbm"]);
  expect((await ask("mapView", { uri: map })).caption).toBe("Playing fifth.scl.");

  await ask("pairScale", { uri: map, scaleUri: third });
  expect((await ask("mapView", { uri: map })).caption).toBe("Playing third.scl.");
  expect(await captionOfFifth()).toContain("no keyboard map");
});
