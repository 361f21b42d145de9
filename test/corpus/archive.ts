import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { readSavedFile } from "../../server/src/model/saved-file";

export function* archiveDocuments(folder) {
  for (const name of readdirSync(folder))
    yield { name, document: readSavedFile("scale", readFileSync(join(folder, name)), name) };
}
