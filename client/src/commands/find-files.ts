import { workspace, type CancellationToken, type Uri } from "vscode";

/** The workspace's files with these endings, in small letters or capitals, by path. */
export async function findTuningFiles(endings: string[], token?: CancellationToken): Promise<Uri[]> {
  const spellings = endings.flatMap((ending) => [ending, ending.toUpperCase()]);
  const found = await workspace.findFiles(
    `**/*.{${spellings.join(",")}}`,
    "**/{node_modules,.git}/**",
    undefined,
    token,
  );
  return found.sort((a, b) => (a.path < b.path ? -1 : 1));
}
