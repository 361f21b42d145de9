import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { signatureOf, FUNCTION_GROUPS } from "../server/src/features/calculator";
import { projectRoot } from "./shell";

/** Rewrites the end of the calculator's manual from the table of functions. */
const path = join(projectRoot, "docs/calculator.md");
const sections = Object.entries(FUNCTION_GROUPS).map(([heading, functions]) => {
  const rows = functions.map((entry) => `| \`${signatureOf(entry)}\` | ${entry.help} | \`${entry.example}\` |\n`);
  return `\n### ${heading}\n\n| function | gives | example |\n| --- | --- | --- |\n${rows.join("")}`;
});
writeFileSync(
  path,
  readFileSync(path, "utf8").replace(/(?<=-->\n)[^]*/, () => sections.join("")),
);
