import { Uri, workspace } from "vscode";
import type { InitializationOptions } from "../../server/src/protocol";

/** VS Code opens a link to a Markdown file at a line, and not at a heading, so each code's line is looked up. */
export async function locateManual(extensionUri: Uri): Promise<InitializationOptions> {
  const uri = Uri.joinPath(extensionUri, "docs/diagnostics.md");
  // A missing manual costs the links their place, and nothing more.
  const bytes = await workspace.fs.readFile(uri).then(undefined, () => new Uint8Array());
  const lines = new TextDecoder().decode(bytes).split("\n");
  const anchors = lines.flatMap((line, index) =>
    line.startsWith("### ") ? [[line.slice(4).trim(), `L${index + 1}`] as const] : [],
  );
  return { manualUri: uri.toString(), manualAnchors: Object.fromEntries(anchors) };
}
