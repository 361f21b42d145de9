// The README and the changelog as an extension's page shows them: there, a relative path leads nowhere.

/** `<!-- with a repository -->`, then text that needs the source, then `<!-- end -->`, with the blank lines after it */
const REPOSITORY_BLOCK = /^<!-- with a repository -->\n+([^]*?)^<!-- end -->\n*/gm;

/** `![A hover](docs/images/hover.png)` on a line of its own, with the blank lines after it */
const LOCAL_PICTURE = /^!\[.*\]\((?!https:).*\)$\n*/gm;

/** The `.git` or `/` that ends `https://example.org/owner/name.git` */
const ADDRESS_ENDING = /(?:\.git)?\/*$/;

/** Where a repository shows its files. */
export interface Repository {
  url: string;
  /** A path after this gives the file as a web page. */
  pages: string;
  /** A path after this gives the file's bytes. */
  pictures: string;
}

/** Takes a web address or an https clone address. A host that is not GitLab must have GitHub's paths. */
export function readRepository(address: string): Repository {
  const parsed = URL.parse(address.startsWith("git+") ? address.slice("git+".length) : address);
  const path = parsed?.pathname.replace(ADDRESS_ENDING, "");
  if (parsed?.protocol !== "https:" || !path) {
    throw new Error("Give the repository's https address, such as https://example.org/owner/name.");
  }
  // Built from its parts, so that a clone address's password is never published.
  const url = `${parsed.origin}${path}`;
  const base = parsed.hostname.split(".").includes("gitlab") ? `${url}/-` : url;
  return { url, pages: `${base}/blob/HEAD`, pictures: `${base}/raw/HEAD` };
}

/** Without a repository, the page loses its pictures and all that speaks of a clone or the manual. */
export function pageOf(markdown: string, repository: Repository | undefined): string {
  const text = markdown.replaceAll("\r\n", "\n");
  if (repository) return text.replace(REPOSITORY_BLOCK, "$1");
  return text.replace(REPOSITORY_BLOCK, "").replace(LOCAL_PICTURE, "");
}
