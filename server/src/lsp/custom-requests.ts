import { diagnose, synthVerdict } from "../features/diagnostics";
import { scalesIn } from "../model/document";
import { approximations, calculation, continuedFraction, newKeymap, newScale, treeNode } from "../features/palette";
import { toPlainBytes } from "../model/saved-file";
import { withoutHints, type Settings } from "../model/settings";
import { siteAt } from "../model/site";
import { entropyCurve, scaleFocus, scaleView, exportScale } from "../features/view";
import type { ScaleFile } from "../notation/scl/scale";
import { caret } from "../notation/text";
import { toBase64, type ScaleAddress } from "../protocol";
import { expandTargets } from "../synths/targets";
import { compareHandlers } from "./compare-requests";
import { endOfLine, toDiagnostic, toRange, toSpan } from "./convert";
import { mapViewHandlers } from "./map-view-request";
import { exportHandlers } from "./export-request";
import { importHandlers } from "./import-request";
import { ADDRESS, INDEX, NUMBER, RANGE, STRING, listOf, oneOf, optional } from "./params";
import type { CustomHandlers } from "./requests";
import { awaitLatestRecipe } from "./recipes";
import { runWork } from "./run-work";
import type { Session } from "./session";
import { fileNameOf } from "./uris";

const APPROXIMATE_OPTIONS = {
  method: optional(STRING),
  order: optional(STRING),
  tolerance: optional(NUMBER),
  primeLimit: optional(NUMBER),
  oddLimit: optional(NUMBER),
};

/** The requests of `protocol`. */
export function customHandlers(session: Session): CustomHandlers {
  const { workspace } = session;

  function withScale<T>(
    { uri, line }: ScaleAddress,
    settings: Settings,
    use: (scale: ScaleFile, lineAt: (offset: number) => number) => T,
  ): T | null {
    const opened = workspace.get(uri);
    if (!opened) return null;
    const { text, document } = opened;
    const [scale] = scalesIn(document, settings, caret(endOfLine(text, line)));
    return scale ? use(scale, (offset) => text.positionAt(offset).line) : null;
  }

  return {
    ...compareHandlers(session),
    ...mapViewHandlers(session),
    ...exportHandlers(session),
    ...importHandlers(session),
    "ratioLens/valueAt": {
      params: { uri: STRING, range: RANGE },
      answer: ({ uri, range }, settings) => {
        const opened = workspace.get(uri);
        if (!opened) return { inScale: false };
        const { text, document } = opened;
        const span = toSpan(text, range);
        const site = siteAt(document, span, settings, true);
        const inScale = scalesIn(document, settings, span).length > 0;
        const holdsSelection =
          site &&
          (span.start === span.end ||
            (site.start <= span.start && span.end <= site.end) ||
            text.getText(range).trim() === site.text);
        return {
          inScale,
          value: holdsSelection ? { range: toRange(text, site), expression: site.notation } : undefined,
        };
      },
    },
    "ratioLens/calculate": {
      params: { expression: STRING },
      answer: ({ expression }, settings, token) => runWork(calculation(expression, settings), token),
    },
    "ratioLens/approximate": {
      params: { expression: STRING, options: optional(APPROXIMATE_OPTIONS) },
      answer: ({ expression, options }, settings, token) =>
        runWork(approximations(expression, options ?? {}, settings), token),
    },
    "ratioLens/continuedFraction": {
      params: { expression: STRING },
      answer: ({ expression }, settings, token) => runWork(continuedFraction(expression, settings), token),
    },
    "ratioLens/treeNode": {
      params: { expression: STRING, range: oneOf("sternBrocot", "farey", "octaveReduced") },
      answer: ({ expression, range }, settings, token) => runWork(treeNode(expression, range, settings), token),
    },
    "ratioLens/newScale": {
      params: { answers: listOf(STRING) },
      answer: ({ answers }) => newScale(answers),
    },
    "ratioLens/newKeymap": {
      params: { ...ADDRESS, answers: listOf(STRING) },
      answer: (params, settings) =>
        newKeymap(withScale(params, settings, (scale) => scale) ?? undefined, params.answers, settings),
    },
    "ratioLens/scaleView": {
      params: ADDRESS,
      answer: async (address, settings, token) => {
        const map = (await workspace.getWithSurroundings(address.uri))?.document.pairedMap;
        await awaitLatestRecipe(workspace, address.uri, () => withScale(address, settings, (scale) => scale), token);
        return withScale(address, settings, (scale, lineAt) => scaleView(scale, lineAt, settings, map));
      },
    },
    "ratioLens/scaleFocus": {
      params: { ...ADDRESS, degree: INDEX },
      answer: (params, settings) => withScale(params, settings, (scale) => scaleFocus(scale, params.degree, settings)),
    },
    "ratioLens/scaleEntropy": {
      params: ADDRESS,
      answer: (address, settings) => withScale(address, settings, entropyCurve),
    },
    "ratioLens/exportScale": {
      params: { ...ADDRESS, format: oneOf("markdown", "csv") },
      answer: (params, settings) => withScale(params, settings, (scale) => exportScale(scale, params.format, settings)),
    },
    "ratioLens/pairScale": {
      params: { uri: STRING, scaleUri: STRING },
      answer: ({ uri, scaleUri }) => {
        workspace.pair(uri, scaleUri);
        return null;
      },
    },
    "ratioLens/checkFile": {
      params: { uri: STRING },
      answer: async ({ uri }, settings) => {
        const saved = await workspace.getSaved(uri);
        return saved
          ? diagnose(saved.document, withoutHints(settings)).map((problem) =>
              toDiagnostic(saved.text, problem, session.client),
            )
          : null;
      },
    },
    "ratioLens/synthVerdict": {
      params: { uri: STRING, targets: listOf(STRING) },
      answer: async ({ uri, targets }) => {
        const opened = await workspace.getWithSurroundings(uri);
        return (opened && synthVerdict(opened.document, fileNameOf(uri), expandTargets(targets))) ?? null;
      },
    },
    "ratioLens/plainBytes": {
      params: { uri: STRING },
      answer: async ({ uri }) => {
        const bytes = await workspace.readBytes(uri);
        const plain = bytes && toPlainBytes(bytes);
        return plain ? toBase64(plain) : null;
      },
    },
  };
}
