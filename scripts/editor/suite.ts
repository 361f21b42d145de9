import { downloadAndUnzipVSCode, runTests } from "@vscode/test-electron";
import { build } from "esbuild";
import { randomUUID } from "node:crypto";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import manifest from "../../package.json";
import { projectRoot } from "../shell";
import { launchBrowser, logIn } from "./browser";
import { startCodeServer, workbenchAddress } from "./code-server";

/** `desktop` is VS Code itself; the others are code-server, `web` with the extension in a worker. */
export type SuiteHost = "desktop" | "current" | "old" | "web";

interface Report {
  version: string;
  inWorker: boolean;
  results: { title: string; failure?: string }[];
}

/** Runs test/editor/suite inside a real editor, and throws unless every test passed there. */
export async function runEditorSuite(host: SuiteHost): Promise<void> {
  const scratch = mkdtempSync(join(tmpdir(), "ratio-lens-suite-"));
  const [extension, folder] = [join(scratch, "extension"), join(scratch, "folder")];
  try {
    mkdirSync(folder);
    const tests = await stageExtension(extension, host === "web");
    if (host === "desktop") {
      const launchArgs = [
        folder,
        "--disable-extensions",
        "--disable-workspace-trust",
        `--user-data-dir=${join(scratch, "profile")}`,
      ];
      await runTests({ extensionDevelopmentPath: extension, extensionTestsPath: tests, launchArgs });
    } else {
      await runInCodeServer(host, extension, tests, folder);
    }
    judge(host, join(folder, "results.json"));
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

/** Whether there is a screen to show VS Code on, and it can be downloaded. */
export async function canRunDesktop(): Promise<boolean> {
  if (process.platform === "linux" && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY) return false;
  return downloadAndUnzipVSCode().then(Boolean, () => false);
}

/** Without `main`, the editor has no choice but to run the web bundle. */
async function stageExtension(target: string, forWeb: boolean): Promise<string> {
  for (const name of ["dist", "syntaxes", "docs"])
    cpSync(join(projectRoot, name), join(target, name), { recursive: true });
  writeFileSync(
    join(target, "package.json"),
    JSON.stringify({ ...manifest, main: forWeb ? undefined : manifest.main }),
  );
  const outfile = join(target, "suite.js");
  await build({
    entryPoints: [join(projectRoot, "test/editor/suite/index.ts")],
    outfile,
    bundle: true,
    format: "cjs",
    platform: forWeb ? "browser" : "node",
    external: ["vscode"],
    alias: forWeb ? { mocha: "mocha/mocha.js" } : {},
    logLevel: "error",
  });
  return outfile;
}

async function runInCodeServer(host: SuiteHost, extension: string, tests: string, folder: string): Promise<void> {
  const password = randomUUID();
  const server = await startCodeServer({ host: host === "old" ? "old" : "current", password, forTests: true });
  const browser = await launchBrowser();
  try {
    const page = await logIn(browser, server, password);
    await page.exposeFunction(
      "codeAutomationLog",
      (type: string, args: unknown[]) => process.env.DEBUG && console.log(type, ...args),
    );
    await page.addInitScript("window.codeAutomationExit = () => (window.suiteHasEnded = true)");
    await page.goto(
      workbenchAddress(server, folder, { extensionDevelopmentPath: extension, extensionTestsPath: tests }),
    );
    await page.waitForFunction("window.suiteHasEnded", undefined, { timeout: 600_000, polling: 500 });
  } finally {
    await browser.close();
    server.stop();
  }
}

function judge(host: SuiteHost, reportPath: string): void {
  if (!existsSync(reportPath))
    throw new Error(`The suite did not finish on the ${host} host. DEBUG=1 shows the editor's log.`);
  const { version, inWorker, results } = JSON.parse(readFileSync(reportPath, "utf8")) as Report;
  const failed = results.filter(({ failure }) => failure !== undefined);
  for (const { title, failure } of failed) console.error(`FAILED ${title}: ${failure}`);
  console.log(`VS Code ${version} (${host}): ${results.length - failed.length} passed, ${failed.length} failed`);
  if (inWorker !== (host === "web")) throw new Error("The suite ran in the wrong kind of extension host.");
  if (failed.length > 0 || results.length === 0) throw new Error(`The editor suite failed on the ${host} host.`);
}
