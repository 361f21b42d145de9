import { GFM, parser } from "@lezer/markdown";
import { buildSync } from "esbuild";
import assert from "node:assert/strict";
import { join } from "node:path";
import { CLI, ROOT } from "../support/cli";
import { range, startServer } from "../support/lsp-client";
import { markdownOf, temperedScale } from "./inputs";
import { compared, median, residentMegabytes, scratchFolder, timed } from "./measure";

export const OURS = join(ROOT, "dist/server.js");
export const PULLING = {
  textDocument: { diagnostic: {}, hover: { contentFormat: ["markdown"] } },
  workspace: { diagnostics: { refreshSupport: true } },
};
const ROUNDS = 21;

export async function serverRows() {
  const bare = join(scratchFolder(), "bare.js");
  buildSync({
    entryPoints: [join(__dirname, "bare-server.ts")],
    outfile: bare,
    bundle: true,
    minify: true,
    platform: "node",
  });
  const sessions = { ours: [], bare: [], command: [] };
  // In turns, so that a busy moment of the machine falls on all.
  for (let round = 0; round < ROUNDS; round++) {
    sessions.ours.push(await session([OURS]));
    sessions.bare.push(await session([bare]));
    sessions.command.push(await session([CLI, "lsp", "--stdio"]));
  }
  const typical = (side, key) => median(sessions[side].map((run) => run[key]));
  const both = (key, side = "ours") => [typical(side, key), typical("bare", key)];
  const markdown = markdownOf(2 ** 20);
  const fullParse = parser.configure(GFM);
  const parses = [];
  for (let round = 0; round < 7; round++) parses.push(await timed(() => fullParse.parse(markdown)));
  return [
    compared("the extension's server, start to `initialize`", "a bare server", both("start"), " ms", 1.15),
    compared("`ratio-lens lsp`, start to `initialize`", "a bare server", both("start", "command"), " ms", 1.2),
    compared("memory after 300 hovers", "a bare server", both("memory"), " MB", 1.25),
    compared("hover on a new tempered pitch", "its round trip", both("hover"), " ms", 2.5),
    compared("first hover and first diagnostics", "its start", [both("first")[0], both("start")[1]], " ms", 0.5),
    compared(
      "keystroke to diagnostics, 1 MB of Markdown",
      "a full parse",
      [(await keystrokes("a.md", markdown)).time, median(parses)],
      " ms",
      0.05,
    ),
  ];
}

async function session(args) {
  let server;
  const start = await timed(async () => (server = await startServer({ args, capabilities: PULLING })));
  const first = await timed(async () => {
    await server.open("untitled:first.scl", USUAL_SCALE);
    assert(await server.hover("untitled:first.scl", 2, 1));
    if (server.capabilities.diagnosticProvider) await server.about("diagnostic", "untitled:first.scl");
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
