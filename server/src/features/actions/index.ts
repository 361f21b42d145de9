import { orUndefined } from "../../math/errors";
import { take } from "../../math/work";
import { touches, type Span } from "../../notation/text";
import { allProblems, safeEdits, type Problem } from "../diagnostics";
import type { Fix } from "../../model/fix";
import { scalesIn, type Document } from "../../model/document";
import type { Settings } from "../../model/settings";
import { siteAt, type Site } from "../../model/site";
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
  writeNoteNames,
];

/** A pitch's menu stays short: of what changes the whole scale, it has only what starts from that pitch. */
const PITCH_ACTIONS: typeof SCALE_ACTIONS = [rotateToMode];

export function codeActions(document: Document, { span, asked, only }: ActionRequest, settings: Settings): Action[] {
  const wants = (kind: ActionKind): boolean =>
    only?.some((prefix) => prefix === "" || `${kind}.`.startsWith(`${prefix}.`)) ?? true;
  const gate = new Gate(document, settings);
  // A result past the digit limit is simply not offered.
  const offer = (kind: ActionKind, find: () => Fix[]): Action[] =>
    wants(kind) ? (orUndefined(() => gate.pass(find())) ?? []).map((fix) => ({ ...fix, kind })) : [];

  const problems = [...take(problemsAt(document, span, settings), MOST_PROBLEMS)];
  const actions = wants("quickfix") ? problemActions(problems, { document, settings, gate, asked }) : [];
  const [scale] = scalesIn(document, settings, span);
  const selection = scale && selectPitches(scale, span, asked);
  const site = selection?.isRange ? undefined : siteAt(document, span, settings, asked);
  // Where we doubt that a value means what it says, rewriting it would carry the mistake along.
  const isDoubted = problems.some(({ code }) => DOUBTING_CODES.has(code));
  if (site && !isDoubted)
    actions.push(...VALUE_ACTIONS.flatMap(([kind, find]) => offer(kind, () => find(site, settings, asked))));
  const scaleActions = selection?.atCursor ? PITCH_ACTIONS : SCALE_ACTIONS;
  if (selection && (selection.isRange || !isDoubted))
    actions.push(
      ...scaleActions.flatMap((find) => offer("refactor.rewrite", () => find(selection, settings, document))),
    );
  if (only) actions.push(...offer("source.fixAll.ratioLens", () => fixAll(document, settings, asked)));
  return withoutRepeats(actions);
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
  return [
    { title: "Apply all safe fixes", edits: [...(bytesFix?.edits ?? []), ...edits], fileAction: bytesFix?.fileAction },
  ];
}

/** A problem's fix is often the best rational too, and several problems may share one fix for them all. */
function withoutRepeats(actions: Action[]): Action[] {
  const keys = actions.map((action) =>
    action.kind === "quickfix" && action.edits.length === 1 ? JSON.stringify(action.edits) : action.title,
  );
  return actions.filter((_, index) => keys.indexOf(keys[index]!) === index);
}
