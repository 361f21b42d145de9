import { randomBytes } from "node:crypto";
import { join } from "node:path";
import { startCodeServer, workbenchAddress } from "./editor/code-server";
import { findOnPath, main, projectRoot, run } from "./shell";
import { VSIX_PATH, packageExtension } from "./vsix";

main(async () => {
  const examples = join(projectRoot, "examples");
  const tour = join(examples, "tour.md");
  const code = findOnPath("code");
  if (code) return run(code, [`--extensionDevelopmentPath=${projectRoot}`, examples, tour]);

  console.log("There is no `code` command here, so the editor will run in your browser.");
  await packageExtension();
  const password = randomBytes(12).toString("hex");
  const server = await startCodeServer({ vsix: VSIX_PATH, password });
  console.log(
    `\nOpen ${workbenchAddress(server, examples, { openFile: tour })}\nPassword: ${password}\n\nCtrl+C stops it.`,
  );
});
