import { build, type BuildOptions } from "esbuild";
import { chmodSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { SOURCE_FONT, SUBSET_NOTICE, accidentalOutlines } from "./bundle/accidentals";
import { inParts } from "./bundle/split";
import { main, projectRoot, run } from "./shell";

const NODE: BuildOptions = { platform: "node", target: "node20", mainFields: ["module", "main"] };
const WEB: BuildOptions = { platform: "browser", target: "es2022" };
const EXTENSION: BuildOptions = { external: ["vscode"], format: "cjs" };

const BUNDLES: BuildOptions[] = [
  { ...NODE, ...EXTENSION, entryPoints: { extension: "client/src/node.ts" } },
  { ...WEB, ...EXTENSION, entryPoints: { "extension-web": "client/src/browser.ts" } },
  { ...WEB, entryPoints: { "server-web": "server/src/lsp/worker-main.ts" } },
  {
    ...WEB,
    entryPoints: { view: "client/src/view/main.tsx" },
    define: { ACCIDENTAL_OUTLINES: JSON.stringify(accidentalOutlines()) },
  },
  { ...WEB, entryPoints: { comparison: "client/src/view/comparison/main.tsx" } },
  { entryPoints: { view: "client/src/view/view.css", comparison: "client/src/view/comparison/comparison.css" } },
  { ...NODE, entryPoints: { library: "server/src/index.ts" }, minify: false },
];

const ENTRIES_IN_PARTS = { server: "server/src/lsp/node-main.ts", cli: "server/src/cli/main.ts" };

/** `¢` */
const NOT_ASCII = /[\u0080-\uffff]/g;
/** `node_modules/@scope/name` in `node_modules/@scope/name/index.js` */
const PACKAGE_FOLDER = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/;
/** `LICENSE.md`, `licence` */
const LICENCE_FILE = /^licen[cs]e/i;

main(async () => {
  const common: BuildOptions = {
    absWorkingDir: projectRoot,
    outdir: "dist",
    bundle: true,
    minify: true,
    lineLimit: 200,
    sourcemap: "linked",
    logLevel: "warning",
  };
  rmSync(join(projectRoot, "dist/parts"), { recursive: true, force: true });
  const parts = await inParts(ENTRIES_IN_PARTS, { ...common, ...NODE, supported: { "dynamic-import": false } });
  const results = await Promise.all(
    [...BUNDLES, ...parts].map((bundle) => build({ ...common, ...bundle, metafile: true })),
  );
  for (const name of readdirSync(join(projectRoot, "dist/parts")))
    if (name.endsWith(".js")) escapeToAscii(join(projectRoot, "dist/parts", name));
  chmodSync(join(projectRoot, "dist/cli.js"), 0o755);
  writeFileSync(
    join(projectRoot, "dist/NOTICES.txt"),
    notices([SOURCE_FONT, ...results.flatMap(({ metafile }) => Object.keys(metafile.inputs))]),
  );
  run(process.execPath, [require.resolve("typescript/bin/tsc"), "--project", "tsconfig.types.json"]);
});

/** Node loads pure ASCII 5 ms sooner. esbuild escapes strings, but not regular expressions, where this means the same. */
function escapeToAscii(path: string): void {
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  writeFileSync(path, readFileSync(path, "utf8").replace(NOT_ASCII, escape));
}

/** The licences of the packages that are bundled, which must travel with them. */
function notices(inputs: string[]): string {
  const folders = new Set(inputs.flatMap((path) => PACKAGE_FOLDER.exec(path) ?? []));
  const sections = [...folders].sort().map((folder) => {
    const licence = readdirSync(join(projectRoot, folder)).find((name) => LICENCE_FILE.test(name));
    if (!licence) throw new Error(`${folder} has no licence file.`);
    const packageName = folder.split("node_modules/").at(-1)!;
    return `${packageName}\n\n${readFileSync(join(projectRoot, folder, licence), "utf8").trim()}\n`;
  });
  return [...sections, `${SUBSET_NOTICE}\n`].join(`\n${"-".repeat(80)}\n\n`);
}
