import { folderWith } from "../../support/cli";
import { observeCommand } from "./command";
import { observeLibrary } from "./library";
import { observeManifest } from "./manifest";
import { observeServer } from "./server";

/** The facts of the present build. They come from `dist` and `package.json` alone, never from the source. */
export async function observe(probes, program) {
  let removeFolder;
  const folder = folderWith(probes.files, (remove) => (removeFolder = remove));
  try {
    return {
      ...observeManifest(),
      ...observeLibrary(program, folder),
      ...(await observeServer(probes, folder)),
      ...observeCommand(probes, folder),
    };
  } finally {
    removeFolder();
  }
}
