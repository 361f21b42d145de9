import { expect, test } from "vitest";
import { CancellationToken, LSPErrorCodes } from "vscode-languageserver";
import { awaitRecipes } from "../../server/src/lsp/recipes";
import { readScale } from "../../server/src/notation/scl/scale";
import { scl } from "../support/documents";
import { range } from "../support/lsp-client";
import { seededRandoms } from "../support/random";
import { SCALE, start } from "./start";

test("the search for recipes pauses, and stops when the text changes", async () => {
  const source = scl(...seededRandoms(1, 30).map((random) => (1200 * random).toFixed(2)), "2/1");
  const scales = Array.from({ length: 2000 }, () => readScale(source));
  const text = { uri: SCALE, version: 1 };
  const waiting = awaitRecipes({ isOpen: () => true }, { text }, scales, CancellationToken.None);
  text.version++;
  await expect(waiting).rejects.toMatchObject({ code: LSPErrorCodes.ContentModified });
});

test("hints follow the recipe of each version", async () => {
  const server = await start();
  const hints = async () =>
    (await server.about("inlayHint", SCALE, { range: { start: range(2, 0).start, end: range(2, 5).start } })).map(
      ({ label }) => label.trim(),
    );
  await server.open(SCALE, scl("171.0", "343.0", "514.0", "686.0", "857.0", "1029.0", "2/1"));
  expect(await hints()).toEqual(["1\\7"]);
  await server.edit(SCALE, range(4, 0, 3), "523");
  expect(await hints()).toEqual([]);
});
