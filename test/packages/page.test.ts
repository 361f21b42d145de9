import { strFromU8, unzipSync } from "fflate";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { packageExtension } from "../../scripts/vsix";
import { ROOT, folderWith, projectText } from "../support/cli";

const ADDRESS = "https://example.org/someone/tunings";

/** `](docs/manual.md)` */
const TARGET = /\]\((.*?)\)/g;

const targetsIn = (page) => [...page.matchAll(TARGET)].map(([, target]) => target);

/** Packs the real README in an extension with no code, and gives a reader of the package's files. */
async function pack({ address, repository, changelog = projectText("CHANGELOG.md") }) {
  const manifest = { name: "a", publisher: "b", version: "1.0.0", engines: { vscode: "^1.91.0" }, repository };
  const files = {
    "package.json": JSON.stringify(manifest),
    "README.md": projectText("README.md"),
    "CHANGELOG.md": changelog,
    LICENSE: projectText("LICENSE"),
    ".vscodeignore": projectText(".vscodeignore"),
  };
  const source = folderWith(files, onTestFinished);
  const target = join(source, "a.vsix");
  await packageExtension({ address, source, target });
  for (const [name, text] of Object.entries(files)) expect(readFileSync(join(source, name), "utf8")).toBe(text);
  const entries = unzipSync(readFileSync(target));
  return (name) => strFromU8(entries[`extension/${name}`]);
}

test.each([
  ["an option", { address: ADDRESS, repository: "https://example.org/other/place" }],
  ["the manifest", { repository: ADDRESS }],
  ["the manifest's long form", { repository: { type: "git", url: `git+${ADDRESS}.git` } }],
])("given an address by %s, every picture and link points to a file there", async (_, options) => {
  const read = await pack({ ...options, changelog: "See [names](docs/notations.md#limits)." });
  const paths = targetsIn(projectText("README.md"));
  expect(paths.length).toBeGreaterThan(10);
  expect(paths.filter((path) => !existsSync(join(ROOT, path)))).toEqual([]);
  expect(targetsIn(read("readme.md"))).toEqual(
    paths.map((path) => `${ADDRESS}/${path.endsWith(".png") ? "raw" : "blob"}/HEAD/${path}`),
  );
  expect(targetsIn(read("changelog.md"))).toEqual([`${ADDRESS}/blob/HEAD/docs/notations.md#limits`]);
  expect(JSON.parse(read("package.json")).repository.url).toBe(ADDRESS);
});

test("without an address, the pages have no picture, link or address", async () => {
  const read = await pack({});
  expect(read("readme.md")).toContain("## Install");
  expect(read("changelog.md")).toContain("## 0.2.0");
  expect(targetsIn(read("readme.md") + read("changelog.md"))).toEqual([]);
  expect(JSON.parse(read("package.json")).repository).toBeUndefined();
});

test("a link that would lead nowhere stops the packaging", async () => {
  await expect(pack({ changelog: "See [names](docs/notations.md)." })).rejects.toThrow("docs/notations.md");
});
