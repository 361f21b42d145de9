import { orUndefined } from "../../math/errors";
import { take } from "../../math/work";
import { touches, type Span } from "../../notation/text";
import { allProblems, safeEdits, type Problem } from "../diagnostics";
import type { Fix } from "../../model/fix";
import { scalesIn, type Document } from "../../model/document";
import type { Settings } from "../../model/settings";
import { siteAt, type Site } from "../../model/site";
import { SCALE_ACTION_KIND } from "../../protocol";
import type { Action, ActionKind } from "./action";
import { Gate } from "./fixes/gate";
import { problemActions } from "./fixes/problem-actions";
import { approximatePitches } from "./scale/approximate";
import { convertToCents } from "./scale/convert-to-cents";
import { recomputeFromRecipe, recoverJustScale } from "./scale/from-recipe";
import { quantise } from "./scale/quantise";
import { recoverRatios } from "./scale/recover-ratios";
import { reduceIntoPeriod } from "./scale/reduce";
import { rotateToMode } from "./scale/rotate";
import { writeNoteNames } from "./scale/write-names";
import { selectPitches, type Selection } from "../../model/selection";
import { sortPitches } from "../../model/sort";
import { bestRationals } from "./value/best-rationals";
import { rewriteForms } from "./value/rewrite-forms";
import { transformations } from "./value/transform";

export { withSafeFixes } from "./fix-file";
export { PreferredFixes, type Change } from "./fixes/preferred";
export type { Action };

export interface ActionRequest {
  span: Span;
  /** False where the editor asks by itself, to light the bulb or on saving. */
  asked: boolean;
  /** Kinds, or their dotted prefixes. */
  only?: string[];
}

const VALUE_ACTIONS: [ActionKind, (site: Site, settings: Settings, asked: boolean) => Fix[]][] = [
  ["quickfix", bestRationals],
  ["refactor.rewrite", rewriteForms],
  ["refactor.rewrite", transformations],
];

const SCALE_ACTIONS: ((selection: Selection, settings: Settings, document: Document) => Fix[])[] = [
  recoverJustScale,
  recoverRatios,
  recomputeFromRecipe,
  approximatePitches,
  convertToCents,
  quantise,
  sortPitches,
  reduceIntoPeriod,
  rotateToMode,
  writeNoteNames,
];

export function codeActions(document: Document, request: ActionRequest, settings: Settings): Action[] {
  const { span, asked, only } = request;
  const gate = new Gate(document, settings);
  const offer = (kind: ActionKind, find: () => Fix[]): Action[] => {
    // A result past the digit limit is simply not offered.
    const fixes = isWanted(kind, only) ? orUndefined(() => gate.pass(find())) : undefined;
    return (fixes ?? []).map((fix) => ({ ...fix, kind }));
  };

  const problems = [...take(problemsAt(document, span, settings), MOST_PROBLEMS)];
  const actions = isWanted("quickfix", only) ? problemActions(problems, { document, settings, gate, asked }) : [];
  const [scale] = scalesIn(document, settings, span);
  const selection = scale && selectPitches(scale, span, asked);

  const site = selection?.isRange ? undefined : siteAt(document, span, settings, asked);
  // Where we doubt that a value means what it says, rewriting it would carry the mistake along.
  const isDoubted = problems.some(({ code }) => DOUBTING_CODES.has(code));
  if (site && !isDoubted) {
    for (const [kind, find] of VALUE_ACTIONS) actions.push(...offer(kind, () => find(site, settings, asked)));
  }
  if (selection && isAboutScale(selection, request)) {
    for (const find of SCALE_ACTIONS)
      actions.push(...offer(SCALE_ACTION_KIND, () => find(selection, settings, document)));
  }
  if (only) actions.push(...offer("source.fixAll.ratioLens", () => fixAll(document, settings, asked)));
  return withoutRepeats(actions);
}

function isWanted(kind: ActionKind, only: string[] | undefined): boolean {
  return only?.some((prefix) => prefix === "" || `${kind}.`.startsWith(`${prefix}.`)) ?? true;
}

/** The menu of one pitch, even a broken one, is about that pitch, unless the scale's actions alone are asked for. */
function isAboutScale({ scale, isRange }: Selection, { span, only }: ActionRequest): boolean {
  if (isRange || only?.every((kind) => kind === SCALE_ACTION_KIND)) return true;
  const isOnHeader = [scale.description, scale.count?.line].some((line) => line && touches(line, span));
  return isOnHeader || ![...scale.entries, ...scale.surplus].some(({ line }) => touches(line, span));
}

const MOST_PROBLEMS = 10;
const DOUBTING_CODES = new Set(["decimal-ratio", "integer-cents", "ignored-sum", "cents-mismatch"]);

function* problemsAt(document: Document, span: Span, settings: Settings): Generator<Problem> {
  const { source } = document.file;
  // In a tuning file a line holds one value, so the whole line offers its fixes.
  const reach = document.language === "markdown" ? span : lineAround(source, span);
  for (const problem of allProblems(document, settings, span)) if (touches(problem, reach)) yield problem;
}

function lineAround(source: string, { start, end }: Span): Span {
  while (start > 0 && !"\r\n".includes(source[start - 1]!)) start--;
  while (end < source.length && !"\r\n".includes(source[end]!)) end++;
  return { start, end };
}

function fixAll(document: Document, settings: Settings, asked: boolean): Fix[] {
  const edits = safeEdits(document, settings);
  // Saving from inside a save would never end, so the bytes are only mended on request.
  const problem = asked ? [...allProblems(document, settings)].find(({ code }) => code === "encoding") : undefined;
  const [bytesFix] = problem?.fixes?.() ?? [];
  if (edits.length === 0 && !bytesFix) return [];
  const allEdits = [...(bytesFix?.edits ?? []), ...edits];
  return [{ title: "Apply all safe fixes", edits: allEdits, fileAction: bytesFix?.fileAction }];
}

/** A problem's fix is often the best rational too, and several problems may share one fix for them all. */
function withoutRepeats(actions: Action[]): Action[] {
  const keys = actions.map((action) =>
    action.kind === "quickfix" && action.edits.length === 1 ? JSON.stringify(action.edits) : action.title,
  );
  return actions.filter((_, index) => keys.indexOf(keys[index]!) === index);
}
