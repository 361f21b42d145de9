import { createRequire } from "node:module";
import { join } from "node:path";
import { chromium, type Browser, type Page } from "playwright-core";
import { THIS_SYSTEM } from "../system";
import type { CodeServer } from "./code-server";
import { installOnce } from "./install";
import { NO_BROWSER, canInstallBrowser, findBrowser } from "./programs";

export const WINDOW = { width: 1280, height: 800 };

/** Headless Chromium that can reach 127.0.0.1 and nothing else. */
export async function launchBrowser(): Promise<Browser> {
  const args = [
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    "--disable-gpu",
    "--disable-quic",
    "--no-proxy-server",
  ];
  return chromium.launch({ executablePath: await findChromium(), args });
}

export async function logIn(browser: Browser, server: CodeServer, password: string): Promise<Page> {
  const context = await browser.newContext({
    viewport: WINDOW,
    permissions: ["clipboard-read", "clipboard-write"],
    // Within one machine, to compress the workbench takes longer than to send it.
    extraHTTPHeaders: { "Accept-Encoding": "identity" },
  });
  await context.request.post(`${server.address}/login`, { form: { password }, maxRedirects: 0 });
  return context.newPage();
}

async function findChromium(): Promise<string> {
  const installed = findBrowser(THIS_SYSTEM);
  if (installed) return installed;
  if (!canInstallBrowser(THIS_SYSTEM)) throw new Error(`The editor cannot be shown: ${NO_BROWSER}.`);
  const folder = installOnce("chromium-147", ["@sparticuz/chromium@147"]);
  // Told that it is on Lambda, the package also unpacks the libraries and fonts that a bare system lacks.
  process.env.AWS_EXECUTION_ENV ??= "AWS_Lambda_nodejs20.x";
  const packaged = createRequire(join(folder, "package.json"))("@sparticuz/chromium") as {
    executablePath: () => Promise<string>;
  };
  return packaged.executablePath();
}
