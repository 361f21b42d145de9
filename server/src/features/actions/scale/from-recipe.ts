import type { Fix } from "../../../model/fix";
import { recipeOf } from "../../../model/recipe";
import { insertLine } from "../../../model/scale-edits";
import type { Selection } from "../../../model/selection";
import type { Settings } from "../../../model/settings";
import { showCents } from "../../../model/wording";
import { replace, type Edit } from "../../../notation/text";
import { writeScl } from "../../../notation/write";
import type { Recipe } from "../../../theory/structure/recipe";
import { recoverRatios } from "./recover-ratios";

/** Every ratio of a just scale, where the scale as a whole tells more than its pitches do one by one. */
export function recoverJustScale(selection: Selection, settings: Settings): Fix[] {
  const recipe = recipeOfWhole(selection);
  if (recipe?.kind !== "just") return [];
  const changes = changesBy(recipe, selection);
  const edits = changes.map(({ edit }) => edit);
  const oneByOne = recoverRatios(selection)[0]?.edits ?? [];
  if (edits.length === 0 || JSON.stringify(edits) === JSON.stringify(oneByOne)) return [];
  return [{ title: `Recover the just scale (${largestOf(changes, settings)})`, edits }];
}

/** A tempered scale at full precision, under a comment that keeps its recipe. */
export function recomputeFromRecipe(selection: Selection, settings: Settings): Fix[] {
  const recipe = recipeOfWhole(selection);
  if (!recipe || recipe.kind === "just") return [];
  const changes = changesBy(recipe, selection).filter(({ cents }) => cents > FINEST_WRITTEN_CENTS);
  if (changes.length === 0) return [];
  const { scale, pitches } = selection;
  const comment = `! ${inAscii(recipe.summary)}`;
  const hasComment = scale.lines.some(({ text }) => text.trim() === comment);
  // A generator with no exact form is fitted anew to what was written, and differs in its last places.
  if (hasComment && changes.every(({ cents }) => cents < REFITTING_CENTS)) return [];
  // At the count's line, since an edit of the first pitch may start where its line does.
  const heading = hasComment ? [] : [insertLine(scale, comment, scale.count?.line ?? pitches[0]!.line)];
  const edits = [...heading, ...changes.map(({ edit }) => edit)];
  return [{ title: `Recompute the scale from its recipe (${largestOf(changes, settings)})`, edits }];
}

const FINEST_WRITTEN_CENTS = 1e-6;
const REFITTING_CENTS = 1e-4;

interface Change {
  edit: Edit;
  cents: number;
}

function recipeOfWhole({ scale, pitches }: Selection): Recipe | undefined {
  const hasCents = pitches.some(({ form }) => form === "cents");
  return hasCents && pitches.length === scale.entries.length ? recipeOf(scale) : undefined;
}

/** A pitch that is typed as a ratio is exact already. */
function changesBy(recipe: Recipe, { pitches }: Selection): Change[] {
  return pitches.flatMap((entry, index) => {
    const { interval } = recipe.pitches[index]!;
    if (entry.form !== "cents") return [];
    return [{ edit: replace(entry, writeScl(interval)), cents: Math.abs(interval.cents - entry.interval.cents) }];
  });
}

function largestOf(changes: Change[], { decimals }: Settings): string {
  const largest = changes.reduce((most, { cents }) => Math.max(most, cents), 0);
  const firstDigit = largest > 0 ? Math.min(6, Math.ceil(-Math.log10(largest))) : 0;
  return `largest change ${showCents(largest, { decimals: Math.max(decimals, firstDigit) })}`;
}

/** `¢` */
const NOT_ASCII = /[^ -~]/gu;
const ASCII: Record<string, string> = { "¢": " cents", "♯": "#", "♭": "b", "–": "-", "−": "-", "·": "-", "×": "x" };

/** The file's encoding may hold nothing else. */
function inAscii(text: string): string {
  return text.replace(NOT_ASCII, (letter) => ASCII[letter] ?? "");
}
