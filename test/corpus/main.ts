import { join } from "node:path";
import { ROOT } from "../support/cli";
import * as editing from "./editing";
import * as just from "./just";
import * as likeness from "./likeness";
import * as newScale from "./new-scale";
import * as reading from "./reading";
import * as recipes from "./recipes";
import * as recognition from "./recognition";
import * as roundTrip from "./round-trip";
import * as synths from "./synths";

const corpus = process.argv[2];
if (!corpus) {
  console.error("Give the folder that holds archive/, archive-cents.tsv and surge/: npm run corpus -- FOLDER");
  process.exit(2);
}

const folders = {
  archive: join(corpus, "archive"),
  cents: join(corpus, "archive-cents.tsv"),
  surge: join(corpus, "surge"),
  observations: join(corpus, "..", "synth-observations.json"),
  modules: join(ROOT, "node_modules"),
};
const counts = { passed: 0, failed: 0 };
for (const [name, check] of Object.entries({
  ...reading,
  ...recognition,
  ...recipes,
  ...editing,
  ...just,
  ...likeness,
  ...synths,
  ...newScale,
  ...roundTrip,
})) {
  try {
    console.log(`ok ${name}: ${check(folders)}`);
    counts.passed++;
  } catch (error) {
    console.error(`FAILED ${name}: ${error.message.slice(0, 3000)}`);
    counts.failed++;
  }
}
console.log(`${counts.passed} passed, ${counts.failed} failed`);
process.exitCode = counts.failed > 0 ? 1 : 0;
