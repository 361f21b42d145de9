import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { FUNCTION_GROUPS, signatureOf } from "../server/src/features/calculator";
import { DEFAULT_SEVERITIES } from "../server/src/model/codes";
import { projectRoot } from "./shell";

// Writes what the manifest and the manual repeat from the source. The tests fail until it has been run.

/** All that follows the line `<!-- … -->`. */
const AFTER_COMMENT = /(?<=-->\n)[^]*/;

rewrite("docs/calculator.md", withFunctions);
rewrite("package.json", withCodes);

function rewrite(name: string, change: (text: string) => string): void {
  const path = join(projectRoot, name);
  writeFileSync(path, change(readFileSync(path, "utf8")));
}

/** The tables follow the page's comment, to its end. */
function withFunctions(page: string): string {
  const sections = Object.entries(FUNCTION_GROUPS).map(([heading, functions]) => {
    const rows = functions.map((entry) => `| \`${signatureOf(entry)}\` | ${entry.help} | \`${entry.example}\` |\n`);
    return `\n### ${heading}\n\n| function | gives | example |\n| --- | --- | --- |\n${rows.join("")}`;
  });
  return page.replace(AFTER_COMMENT, () => sections.join(""));
}

function withCodes(manifestText: string): string {
  const manifest = JSON.parse(manifestText);
  const sections: { properties: object }[] = manifest.contributes.configuration;
  const settings = Object.assign({}, ...sections.map(({ properties }) => properties));
  settings["ratioLens.diagnostics.severity"].propertyNames.enum = Object.keys(DEFAULT_SEVERITIES);
  return `${JSON.stringify(manifest, undefined, 2)}\n`;
}
