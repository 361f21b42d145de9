export function pathOf(uri: string): string {
  const path = uri.split(QUERY_OR_FRAGMENT, 1)[0]!;
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

export function fileNameOf(uri: string): string {
  return pathOf(uri).split(SEPARATOR).at(-1)!;
}

/** As in `git:/a.scl?ref=main` */
const QUERY_OR_FRAGMENT = /[?#]/;
/** Before the name in `file:///scales/a.scl` and in `untitled:Untitled-1` */
const SEPARATOR = /[/:]/;
