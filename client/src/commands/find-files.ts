import { workspace, type CancellationToken, type Uri } from "vscode";

/** What macOS writes beside a file on a foreign disk or in an archive: "/scales/._a.scl". */
const APPLE_DOUBLE = /\/\._[^/]*$/;

/** The workspace's files with these endings, in small letters or capitals, by path. */
export async function findTuningFiles(endings: string[], token?: CancellationToken): Promise<Uri[]> {
  const spellings = endings.flatMap((ending) => [ending, ending.toUpperCase()]);
  const found = await workspace.findFiles(
    `**/*.{${spellings.join(",")}}`,
    "**/{node_modules,.git}/**",
    undefined,
    token,
  );
  return found.filter(({ path }) => !APPLE_DOUBLE.test(path)).sort((a, b) => (a.path < b.path ? -1 : 1));
}
