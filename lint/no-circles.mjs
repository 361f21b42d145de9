import { existsSync, readFileSync, statSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import typescript from "typescript";

/** Forbids files that import each other in a circle. The usual plugin's rule passes over imports of types. */
export const noCircles = {
  meta: { type: "problem", messages: { circle: "These files import each other in a circle: {{files}}." } },
  create(context) {
    const { filename, cwd } = context;
    const check = ({ source }) => {
      const imported = typeof source?.value === "string" && locate(filename, source.value);
      const way = imported && wayBetween(imported, filename, new Set());
      if (!way) return;
      const files = [filename, ...way].map((file) => relative(cwd, file)).join(" → ");
      context.report({ node: source, messageId: "circle", data: { files } });
    };
    return { "ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration": check };
  },
};

function wayBetween(from, to, seen) {
  if (from === to) return [to];
  if (seen.has(from)) return undefined;
  seen.add(from);
  for (const next of importsOf(from)) {
    const way = wayBetween(next, to, seen);
    if (way) return [from, ...way];
  }
  return undefined;
}

const known = new Map();

function importsOf(file) {
  // An editor keeps the linter running while files change.
  const version = `${file} ${statSync(file).mtimeMs}`;
  if (!known.has(version)) {
    const { importedFiles } = typescript.preProcessFile(readFileSync(file, "utf8"));
    known.set(
      version,
      importedFiles.flatMap(({ fileName }) => locate(file, fileName) ?? []),
    );
  }
  return known.get(version);
}

function locate(importer, path) {
  if (!path.startsWith(".")) return undefined;
  return [".ts", ".tsx", "/index.ts"].map((ending) => resolve(dirname(importer), path + ending)).find(existsSync);
}
