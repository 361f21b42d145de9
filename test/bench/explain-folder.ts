import { recipeOf } from "../../server/src/model/recipe";
import { archiveDocuments } from "../corpus/archive";

// No command explains a whole folder, so the benchmark bundles this one.
for (const { document } of archiveDocuments(process.argv[2])) recipeOf(document.file);
