import { FileType, Uri, workspace, type CancellationToken } from "vscode";

export const SCALE_ENDINGS: string[] = ["scl", "ascl"];

const SKIPPED_FOLDERS = ["node_modules", ".git"];

/** What macOS writes beside a file on a foreign disk or in an archive: "/scales/._a.scl". */
const APPLE_DOUBLE = /\/\._[^/]*$/;

/** The workspace's files with these endings, in small letters or capitals, by path. */
export async function findTuningFiles(endings: string[], token?: CancellationToken): Promise<Uri[]> {
  const spellings = endings.flatMap((ending) => [ending, ending.toUpperCase()]);
  const found = await workspace.findFiles(
    `**/*.{${spellings.join(",")}}`,
    `**/{${SKIPPED_FOLDERS.join(",")}}/**`,
    undefined,
    token,
  );
  return tidied(found);
}

/** The same under any folder. The editor's own search finds nothing outside the workspace on some file systems. */
export async function findTuningFilesUnder(folder: Uri, endings: string[], token: CancellationToken): Promise<Uri[]> {
  const found: Uri[] = [];
  const folders = [folder];
  for (const parent of folders) {
    if (token.isCancellationRequested) break;
    for (const [name, type] of await workspace.fs.readDirectory(parent).then(undefined, () => [])) {
      const uri = Uri.joinPath(parent, name);
      // A link to a folder has another type, and is left alone: it may lead round in a circle.
      if (type === FileType.Directory) {
        if (!SKIPPED_FOLDERS.includes(name)) folders.push(uri);
      } else if (endings.some((ending) => name.toLowerCase().endsWith(`.${ending}`))) found.push(uri);
    }
  }
  return tidied(found);
}

export function fileName({ path }: Uri): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

function tidied(found: Uri[]): Uri[] {
  return found.filter(({ path }) => !APPLE_DOUBLE.test(path)).sort((a, b) => (a.path < b.path ? -1 : 1));
}
