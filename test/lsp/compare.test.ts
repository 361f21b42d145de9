import { expect, test } from "vitest";
import { CancellationTokenSource } from "vscode-languageserver/node";
import { scl } from "../support/documents";
import { SCALE, start } from "./start";

const MAJOR = ["9/8", "5/4", "4/3", "3/2", "5/3", "15/8", "2/1"];
const DISK = {
  "disk:/dorian.scl": scl("10/9", "32/27", "4/3", "40/27", "5/3", "16/9", "2/1"),
  "disk:/triad.scl": scl("5/4", "3/2", "2/1"),
  "disk:/copy.scl": scl(...MAJOR),
  "disk:/tritave.scl": scl("7/5", "7/3", "3/1"),
  "disk:/jumbled.scl": scl("3/1", "5/4", "3/2", "2/1"),
  "disk:/returning.scl": scl("2/1", "4/1", "2/3", "1/1"),
  "disk:/broken.scl": scl("3/", "2/1"),
  "disk:/empty.scl": scl(),
};

async function withMajorOpen() {
  const server = await start({
    initializationOptions: { hasRatioLensCommands: true },
    onRequest: (method, params) =>
      method === "ratioLens/readFile" && DISK[params.uri] ? btoa(DISK[params.uri]) : null,
  });
  await server.open(SCALE, scl(...MAJOR));
  const ask = (method, params, ...token) =>
    server.connection.sendRequest(`ratioLens/${method}`, { uri: SCALE, line: 0, ...params }, ...token);
  const compare = (name) => ask("compareScales", { other: { uri: `disk:/${name}.scl`, line: 0 } });
  return { server, ask, compare };
}

const pairs = ({ rows }) => rows.map(({ a, b }) => `${a?.value ?? ""}|${b?.value ?? ""}`).join(" ");

test("a mode is measured from its degree, and keeps its file's numbering", async () => {
  const view = await (await withMajorOpen()).compare("dorian");
  expect(view.verdict).toBe("B is the mode of A on degree 1");
  expect(pairs(view)).toBe("1/1|1/1 10/9|10/9 32/27|32/27 4/3|4/3 40/27|40/27 5/3|5/3 16/9|16/9 2/1|2/1");
  expect(view.rows.map(({ a }) => a.degree)).toEqual([1, 2, 3, 4, 5, 6, 0, 1]);
  expect(view.rows[3].b.turn).toBeCloseTo(Math.log2(4 / 3));
});

test("each pitch has one row, with a partner or alone", async () => {
  const { compare } = await withMajorOpen();
  expect(pairs(await compare("triad"))).toBe("1/1|1/1 9/8| 5/4|5/4 4/3| 3/2|3/2 5/3| 15/8| 2/1|2/1");
  expect(await compare("jumbled")).toMatchObject({ notes: ["B has 1 repeated pitch, shown once."] });
  const tritave = await compare("tritave");
  expect(tritave.caption).toContain("One turn is 3/1");
  expect(tritave.rows.flatMap(({ b }) => b?.value ?? [])).toEqual(["1/1", "7/5", "7/3", "3/1"]);
  // 7/5 lies 21/20 above 4/3.
  expect(tritave.rows.find(({ b }) => b?.value === "7/5").difference.text).toBe("+84.467¢");
});

test("a scale that ends on 1/1 is folded into its widest pitch", async () => {
  const { rows, caption } = await (await withMajorOpen()).compare("returning");
  expect(rows.flatMap(({ b }) => b?.value ?? [])).toEqual(["1/1", "2/1", "8/3", "4/1"]);
  expect(caption).toContain("One turn is 4/1");
});

test("a scale that cannot be compared is named, with the cause", async () => {
  const { compare } = await withMajorOpen();
  expect((await compare("broken")).error).toBe("broken.scl has a pitch that cannot be read, or a wrong count.");
  expect((await compare("empty")).error).toBe("empty.scl has no pitches.");
  expect((await compare("gone")).error).toBe("No scale can be read from gone.scl.");
});

test("a search ranks its matches, and counts what it passes over", async () => {
  const { ask } = await withMajorOpen();
  const files = ["triad", "broken", "dorian", "gone", "tritave", "copy"].map((name) => `disk:/${name}.scl`);
  const { matches, summary } = await ask("findSimilar", { files, search: 1 });
  expect(matches.map(({ uri }) => uri)).toEqual(["disk:/copy.scl", "disk:/dorian.scl", "disk:/triad.scl"]);
  expect(summary).toBe("Searched 6 files: 3 similar; 2 broken or unreadable.");
});

test("a search that is cancelled at its first report of progress gives what it has found", async () => {
  const { server, ask } = await withMajorOpen();
  const source = new CancellationTokenSource();
  server.connection.onNotification("ratioLens/searchProgress", ({ search }) => search === 7 && source.cancel());
  const files = Array(5000).fill("disk:/copy.scl");
  const { matches, summary } = await ask("findSimilar", { files, search: 7 }, source.token);
  expect(summary).toBe(`Stopped after ${matches.length} of 5,000 files: ${matches.length} similar.`);
});
