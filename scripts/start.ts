import { randomBytes } from "node:crypto";
import { join } from "node:path";
import { name, publisher } from "../package.json";
import { startCodeServer, workbenchAddress } from "./editor/code-server";
import { findCodeCommand } from "./editor/programs";
import { main, projectRoot, run } from "./shell";
import { THIS_SYSTEM } from "./system";
import { VSIX_PATH, packageExtension } from "./vsix";

const EXAMPLES = join(projectRoot, "examples");
const TOUR = join(EXAMPLES, "tour.md");

main(async () => {
  const code = findCodeCommand(THIS_SYSTEM);
  if (!code) await openInBrowser();
  else if (code.remote) await installAndOpen(code.path);
  else run(code.path, [`--extensionDevelopmentPath=${projectRoot}`, EXAMPLES, TOUR]);
});

async function installAndOpen(code: string): Promise<void> {
  console.log("A remote window cannot load an extension from its folder, so it will be installed on this host.");
  await packageExtension();
  run(code, ["--install-extension", VSIX_PATH, "--force"]);
  run(code, ["--new-window", EXAMPLES, TOUR]);
  console.log(`To remove it: code --uninstall-extension ${publisher}.${name}`);
}

async function openInBrowser(): Promise<void> {
  if (process.platform === "win32") throw new Error("VS Code was not found. Install it, or put `code` on PATH.");
  console.log("There is no VS Code here that can show a window, so the editor will run in your browser.");
  await packageExtension();
  const password = randomBytes(12).toString("hex");
  const server = await startCodeServer({ vsix: VSIX_PATH, password });
  const address = workbenchAddress(server, EXAMPLES, { openFile: TOUR });
  console.log(`\nOpen ${address}\nPassword: ${password}\n\nCtrl+C stops it.`);
}
