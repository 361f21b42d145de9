import { PackageManager, createVSIX, listFiles } from "@vscode/vsce";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pageOf, readRepository, type Repository } from "./page";
import { projectRoot } from "./shell";

export const VSIX_PATH: string = join(projectRoot, "ratio-lens.vsix");

const PAGES = ["README.md", "CHANGELOG.md"];

interface PackageOptions {
  /** The repository's address, in place of that in package.json. */
  address?: string;
  source?: string;
  target?: string;
}

interface Manifest {
  repository?: string | { type: string; url: string };
}

/** Packs a copy of the built extension, since its pages and manifest depend on the repository. */
export async function packageExtension(options: PackageOptions = {}): Promise<void> {
  const { source = projectRoot, target = VSIX_PATH } = options;
  const manifest = JSON.parse(readFileSync(join(source, "package.json"), "utf8")) as Manifest;
  const address = options.address ?? addressIn(manifest);
  const repository = address === undefined ? undefined : readRepository(address);
  const copy = mkdtempSync(join(tmpdir(), "ratio-lens-vsix-"));
  try {
    await copyShippedFiles(source, copy);
    writePages(copy, repository);
    if (repository) writeManifest(copy, { ...manifest, repository: { type: "git", url: repository.url } });
    // vsce makes each relative path absolute, and refuses a page that has one if it cannot.
    await createVSIX({
      cwd: copy,
      packagePath: target,
      dependencies: false,
      allowMissingRepository: true,
      baseContentUrl: repository?.pages,
      baseImagesUrl: repository?.pictures,
    });
  } finally {
    rmSync(copy, { recursive: true, force: true });
  }
}

function addressIn({ repository }: Manifest): string | undefined {
  return typeof repository === "string" ? repository : repository?.url;
}

async function copyShippedFiles(source: string, copy: string): Promise<void> {
  const shipped = await listFiles({ cwd: source, packageManager: PackageManager.None });
  for (const name of [...shipped, ".vscodeignore"]) cpSync(join(source, name), join(copy, name));
}

function writePages(folder: string, repository: Repository | undefined): void {
  for (const name of PAGES) {
    const path = join(folder, name);
    writeFileSync(path, pageOf(readFileSync(path, "utf8"), repository));
  }
}

function writeManifest(folder: string, manifest: Manifest): void {
  writeFileSync(join(folder, "package.json"), JSON.stringify(manifest, undefined, 2));
}
