import { readFile, stat } from "node:fs/promises";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { ProposedFeatures, createConnection } from "vscode-languageserver/node";
import { LIMITS } from "../notation/limits";
import { serve } from "./server";

/** Over standard input and output, unless the arguments name another transport. */
export function serveOnNode(): void {
  const connection = process.argv.includes("--node-ipc")
    ? createConnection(ProposedFeatures.all)
    : createConnection(ProposedFeatures.all, process.stdin, process.stdout);
  serve(connection, { readBytes, manualUri: pathToFileURL(join(__dirname, "../../docs/diagnostics.md")).href });
}

async function readBytes(uri: string): Promise<Uint8Array | undefined> {
  try {
    const stats = await stat(new URL(uri));
    return stats.isFile() && stats.size <= LIMITS.tuningFileSize ? await readFile(new URL(uri)) : undefined;
  } catch {
    // Not a file, or not saved yet: then there are no bytes to look at.
    return undefined;
  }
}
