/**
 * On Node, the server and the command are cut into parts, a file each in `dist/parts`. A part is loaded when one of
 * its values is first used, so the source keeps plain imports. A package travels with the part that imports it.
 *
 * A source file belongs to the first part that names the start of its path under `server/src`.
 */
export const PARTS: Record<string, string[]> = {
  requests: [
    "lsp/custom-requests",
    "lsp/compare-requests",
    "lsp/map-view-request",
    "lsp/export-request",
    "lsp/import-request",
  ],
  // A start loads these two alone, whether the editor or `ratio-lens lsp` makes it.
  server: ["lsp/"],
  settings: ["protocol", "model/settings", "model/codes", "synths/targets"],
  diff: ["cli/fix"],
  command: ["cli/"],
  markdown: ["notation/markdown/", "features/diagnostics/markdown/"],
  calculator: [
    "features/calculator/",
    "theory/name-lookup",
    "features/palette/",
    "theory/scale/temper",
    "theory/scale/products",
  ],
  actions: ["features/actions/"],
  view: ["features/view/"],
  compare: ["features/compare/", "theory/compare/"],
  zip: ["notation/formats/pack-zip", "notation/formats/read/korg"],
  midi: ["notation/formats/pack-midi", "notation/formats/read/midi"],
  import: ["notation/formats/read/", "features/import/"],
  formats: ["notation/formats/", "features/export/"],
  portability: ["features/diagnostics/portability/", "synths/"],
  encodings: ["notation/code-pages/guess", "notation/code-pages/alphabets", "notation/code-pages/east-asian"],
  // Diagnostics and single values need these two, and never the search for a recipe.
  precision: ["theory/structure/precision", "theory/structure/chance"],
  structure: ["theory/structure/"],
  naming: ["theory/naming/", "notation/expression/symbol-value"],
  temperament: ["theory/temperament/"],
  core: [""],
};

export function partOf(sourceFile: string): string {
  const owns = (name: string): boolean => PARTS[name]!.some((start) => sourceFile.startsWith(`server/src/${start}`));
  return Object.keys(PARTS).find(owns)!;
}
