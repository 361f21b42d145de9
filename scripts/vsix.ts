import { createVSIX } from "@vscode/vsce";
import { join } from "node:path";
import { projectRoot } from "./shell";

export const VSIX_PATH: string = join(projectRoot, "ratio-lens.vsix");

export async function packageExtension(): Promise<void> {
  await createVSIX({
    cwd: projectRoot,
    packagePath: VSIX_PATH,
    dependencies: false,
    allowMissingRepository: true,
    rewriteRelativeLinks: false,
  });
}
