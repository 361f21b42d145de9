import { runTests } from "@vscode/test-electron";
import { build } from "esbuild";
import { randomUUID } from "node:crypto";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import manifest from "../../package.json";
import { projectRoot } from "../shell";
import { THIS_SYSTEM } from "../system";
import { launchBrowser, logIn } from "./browser";
import { startCodeServer, workbenchAddress } from "./code-server";
import { desktopOptions, findDesktop, type DesktopPaths } from "./desktop";
import { obstacleToCodeServer } from "./programs";

/** Runs test/editor/suite in desktop VS Code, or else in code-server, and throws unless every test passed there. */
export async function runInAnyEditor(): Promise<void> {
  const executable = await findDesktop(THIS_SYSTEM);
  if (executable) {
    console.log(`Running the suite in ${executable}`);
    return runSuite("desktop", (paths) => runTests(desktopOptions(THIS_SYSTEM, { ...paths, executable })));
  }
  const obstacle = obstacleToCodeServer(THIS_SYSTEM);
  if (obstacle) throw new Error(`The suite has no editor to run in: there is no desktop VS Code, and ${obstacle}.`);
  return runInCodeServer("current");
}

/** With `web`, the extension runs in a worker. */
export async function runInCodeServer(host: Exclude<SuiteHost, "desktop">): Promise<void> {
  console.log("Running the suite in code-server, through a browser with no window.");
  return runSuite(host, (paths) => driveCodeServer(host, paths));
}

type SuiteHost = "desktop" | "current" | "old" | "web";
type SuitePaths = Omit<DesktopPaths, "executable">;

interface Report {
  version: string;
  inWorker: boolean;
  results: { title: string; failure?: string }[];
}

async function runSuite(host: SuiteHost, launch: (paths: SuitePaths) => Promise<unknown>): Promise<void> {
  const scratch = mkdtempSync(join(tmpdir(), "ratio-lens-suite-"));
  const [extension, folder] = [join(scratch, "extension"), join(scratch, "folder")];
  try {
    mkdirSync(folder);
    const tests = await stageExtension(extension, host === "web");
    const [profile, otherExtensions] = [join(scratch, "profile"), join(scratch, "others")];
    await launch({ extension, tests, folder, profile, otherExtensions });
    judge(host, join(folder, "results.json"));
  } finally {
    // Windows keeps an editor's files locked for a moment after it ends.
    rmSync(scratch, { recursive: true, force: true, maxRetries: 10 });
  }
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

async function driveCodeServer(host: SuiteHost, { extension, tests, folder }: SuitePaths): Promise<void> {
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
