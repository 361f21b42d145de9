import { shortened } from "../../math/decimal";
import { grouped } from "../../math/errors";
import type { Settings } from "../../model/settings";
import { counted, dotted, onOneLine, pitchCount } from "../../model/wording";
import type { SimilarScales } from "../../protocol";
import type { Relation } from "../../theory/compare/relation";
import { rankSimilar, type Similar } from "./similar";
import { differenceInWords } from "./view";

/** Numbers of files. `done` falls short of `total` where the search was stopped. */
export interface SearchCounts {
  total: number;
  done: number;
  passedOver: number;
}

/** The editor's list of a search's results. */
export function matchesView(found: Similar[], counts: SearchCounts, settings: Settings): SimilarScales {
  const matches = rankSimilar(found).map((match) => ({
    uri: match.file,
    group: GROUPS[match.relation],
    likeness: likenessOf(match, settings),
    description: onOneLine(shortened(match.description, 200)),
  }));
  return { matches, summary: summaryOf(found.length, counts) };
}

const GROUPS: Record<Relation, string> = {
  same: "the same",
  mode: "its modes",
  near: "near it",
  subset: "within it",
  superset: "holding it",
  different: "different",
};

function likenessOf({ relation, degree, degreeOfB, maxError, size }: Similar, settings: Settings): string {
  const amount = differenceInWords(maxError, settings);
  return dotted(
    relation === "same" ? "same pitches" : relation,
    (relation === "subset" || relation === "superset") && pitchCount(size),
    degree > 0 && `on degree ${degree}`,
    degreeOfB !== undefined && `from its own degree ${degreeOfB}`,
    amount && `within ${amount}`,
  );
}

function summaryOf(matches: number, { total, done, passedOver }: SearchCounts): string {
  if (total === 0) return "There are no other scale files there.";
  const files = counted(total, "file");
  const searched = done < total ? `Stopped after ${grouped(done)} of ${files}` : `Searched ${files}`;
  const skipped = passedOver > 0 ? `; ${grouped(passedOver)} broken or unreadable` : "";
  return `${searched}: ${matches > 0 ? grouped(matches) : "none"} similar${skipped}.`;
}
