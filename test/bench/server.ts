import { GFM, parser } from "@lezer/markdown";
import { buildSync } from "esbuild";
import assert from "node:assert/strict";
import { join } from "node:path";
import { ROOT } from "../support/cli";
import { range, startServer } from "../support/lsp-client";
import { markdownOf, temperedScale } from "./inputs";
import { compared, median, residentMegabytes, scratchFolder, timed } from "./measure";

export const OURS = join(ROOT, "dist/server.js");
export const PULLING = { textDocument: { diagnostic: {}, hover: { contentFormat: ["markdown"] } } };
const ROUNDS = 15;

export async function serverRows() {
  const bare = join(scratchFolder(), "bare.js");
  buildSync({
    entryPoints: [join(__dirname, "bare-server.ts")],
    outfile: bare,
    bundle: true,
    minify: true,
    platform: "node",
  });
  const sessions = [[], []];
  // In turns, so that a busy moment of the machine falls on both.
  for (let round = 0; round < ROUNDS; round++)
    for (const side of [0, 1]) sessions[side].push(await session([OURS, bare][side]));
  const both = (key) => sessions.map((runs) => median(runs.map((run) => run[key])));
  const markdown = markdownOf(2 ** 20);
  const fullParse = parser.configure(GFM);
  const parses = [];
  for (let round = 0; round < 7; round++) parses.push(await timed(() => fullParse.parse(markdown)));
  return [
    compared("start to `initialize`", "a bare server", both("start"), " ms", 1.25),
    compared("memory after 300 hovers", "a bare server", both("memory"), " MB", 1.5),
    compared("hover on a new tempered pitch", "its round trip", both("hover"), " ms", 3),
    compared("first hover and first diagnostics", "its start", [both("first")[0], both("start")[1]], " ms", 0.5),
    compared(
      "keystroke to diagnostics, 1 MB of Markdown",
      "a full parse",
      [(await keystrokes("a.md", markdown)).time, median(parses)],
      " ms",
      0.15,
    ),
  ];
}

async function session(path) {
  let server;
  const start = await timed(async () => (server = await startServer({ args: [path], capabilities: PULLING })));
  const first = await timed(async () => {
    await server.open("untitled:first.scl", USUAL_SCALE);
    assert(await server.hover("untitled:first.scl", 2, 1));
    if (path === OURS) await server.about("diagnostic", "untitled:first.scl");
  });
  await server.open("untitled:many.scl", LONG_SCALE);
  const hovers = [];
  for (let line = 2; line < 302; line++)
    hovers.push(await timed(async () => assert(await server.hover("untitled:many.scl", line, 1))));
  const memory = residentMegabytes(server.child);
  server.stop();
  return { start, first, hover: median(hovers), memory };
}

const USUAL_SCALE = temperedScale(12, 2);
const LONG_SCALE = temperedScale(300);

/** Types at the end of a line in the middle, and waits for diagnostics after each letter. */
export async function keystrokes(name, text) {
  const server = await startServer({ args: [OURS], capabilities: PULLING });
  const uri = `untitled:${name}`;
  await server.open(uri, text);
  await server.about("diagnostic", uri);
  const lines = text.split("\n");
  const line = lines.findIndex((content, index) => index >= lines.length / 2 && /\.\d*$/.test(content));
  const times = [];
  for (let typed = 0; typed < 31; typed++) {
    const press = () => server.edit(uri, range(line, lines[line].length + typed), typed % 5 ? "a" : " ");
    times.push(await timed(() => press().then(() => server.about("diagnostic", uri))));
  }
  const memory = residentMegabytes(server.child);
  server.stop();
  return { time: median(times), memory };
}
