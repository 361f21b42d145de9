import { build, transformSync, type BuildOptions, type Metafile, type Plugin } from "esbuild";
import { readFileSync } from "node:fs";
import { join, relative, resolve, sep } from "node:path";
import { projectRoot } from "../shell";
import { partOf } from "./parts";

/** The options for each entry, which holds its own file alone, and for each part that the entries can reach. */
export async function inParts(entries: Record<string, string>, options: BuildOptions): Promise<BuildOptions[]> {
  const { metafile } = await build({ ...options, entryPoints: entries, metafile: true, write: false });
  const ownerOf = (file: string): string => (Object.values(entries).includes(file) ? file : partOf(file));
  const crossings = importsOfSource(metafile).filter(({ from, to }) => ownerOf(from) !== ownerOf(to));
  const plugins = [deferring(crossings)];

  const wanted = [...new Set(crossings.map(({ to }) => to))];
  const parts = [...new Set(wanted.map(partOf))].map((part): BuildOptions => {
    const exports = wanted
      .filter((file) => partOf(file) === part)
      .map((file) => `export * as "${file}" from "./${file}";`);
    const stdin = { contents: exports.join("\n"), resolveDir: projectRoot };
    return { ...options, plugins, stdin, outdir: undefined, outfile: `dist/parts/${part}.js`, banner: banner(".") };
  });
  return [{ ...options, plugins, entryPoints: entries, banner: banner("parts", "#!/usr/bin/env node\n") }, ...parts];
}

interface Import {
  from: string;
  to: string;
  /** The path as the source writes it. */
  written: string;
}

function importsOfSource({ inputs }: Metafile): Import[] {
  return Object.entries(inputs)
    .flatMap(([from, { imports }]) =>
      imports.map(({ path, original }) => ({ from, to: path, written: original ?? path })),
    )
    .filter(({ to, written }) => to.startsWith("server/src/") && written.startsWith("."));
}

/** `../math/fraction` */
const RELATIVE_PATH = /^\./;

function deferring(crossings: Import[]): Plugin {
  return {
    name: "parts",
    setup({ onResolve }) {
      onResolve({ filter: RELATIVE_PATH }, ({ importer, path }) => {
        const file = relative(projectRoot, resolve(importer)).replaceAll(sep, "/");
        const crossing = crossings.find(({ from, written }) => from === file && written === path);
        return crossing && { path: `part:${partOf(crossing.to)}:${crossing.to}`, external: true };
      });
    },
  };
}

function banner(partsFolder: string, firstLine: string = ""): { js: string } {
  const source = readFileSync(join(__dirname, "lazy-require.cjs"), "utf8");
  const { code } = transformSync(source, { minify: true, define: { PARTS_FOLDER: JSON.stringify(partsFolder) } });
  return { js: `${firstLine}"use strict";${code}` };
}
