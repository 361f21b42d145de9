import { existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { range, startServer } from "../support/lsp-client";
import { markdownOf, temperedScale } from "./inputs";
import { figure, scratchFolder } from "./measure";
import { OURS, PULLING } from "./server";

/** The live heap after a fifth of the work, after three fifths, and at the end. */
export async function leakRows() {
  const report = (process.env.HEAP_REPORT = join(scratchFolder(), "heap"));
  const server = await startServer({
    args: ["--expose-gc", "-r", join(__dirname, "probe.cjs"), OURS],
    capabilities: PULLING,
  });
  const heap = async () => {
    rmSync(report, { force: true });
    server.child.kill("SIGUSR2");
    while (!existsSync(report) || readFileSync(report).length === 0) await setTimeout(20);
    return figure(Number(readFileSync(report, "utf8")) / 2 ** 20, " MB");
  };
  const during = async (work, count, step) => {
    const heaps = [];
    for (let done = 1; done <= count; done++) {
      await step(done);
      if ([0.2, 0.6, 1].includes(done / count)) heaps.push(await heap());
    }
    return [work, ...heaps];
  };
  const documents = (seed) => [
    [`untitled:${seed}.scl`, temperedScale(12, seed)],
    [`untitled:${seed}.md`, markdownOf(10_000)],
  ];
  const use = (uri) => Promise.all([server.about("diagnostic", uri), server.hover(uri, 2, 1)]);

  const edited = documents(0);
  for (const [uri, text] of edited) await server.open(uri, text);
  const edits = await during("10,000 edits", 10_000, async (n) => {
    await server.edit(edited[n % 2][0], range(2, 0, 0, 3), `${(100 + n / 100).toFixed(5)}\n`);
    await use(edited[n % 2][0]);
  });
  const files = await during("1,000 files opened and closed", 1000, async (n) => {
    const [uri, text] = documents(n)[n % 2];
    await server.open(uri, text);
    await use(uri);
    await server.close(uri);
  });
  server.stop();
  return [edits, files];
}
