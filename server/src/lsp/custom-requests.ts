import type { CancellationToken } from "vscode-languageserver";
import { diagnose } from "../features/diagnostics";
import { scalesIn } from "../model/document";
import { approximations, calculation, continuedFraction, newKeymap, newScale, treeNode } from "../features/palette";
import { toPlainBytes } from "../model/saved-file";
import { withoutHints, type Settings } from "../model/settings";
import { siteAt } from "../model/site";
import { scaleFocus, scaleView, exportScale } from "../features/view";
import type { ScaleFile } from "../notation/scl/scale";
import { caret } from "../notation/text";
import { toBase64, type Requests, type ScaleAddress } from "../protocol";
import { toDiagnostic, toRange, toSpan } from "./convert";
import { runWork } from "./run-work";
import type { Session } from "./session";

type Handlers = {
  [Method in keyof Requests]: (
    params: Requests[Method][0],
    settings: Settings,
    token: CancellationToken,
  ) => Requests[Method][1] | Promise<Requests[Method][1]>;
};

/** The requests of `protocol.ts`. */
export function customHandlers(session: Session): Handlers {
  const { workspace } = session;

  function withScale<T>(
    { uri, line }: ScaleAddress,
    settings: Settings,
    use: (scale: ScaleFile, lineAt: (offset: number) => number) => T,
  ): T | null {
    const opened = workspace.get(uri);
    if (!opened) return null;
    const { text, document } = opened;
    const [scale] = scalesIn(document, settings, caret(text.offsetAt({ line, character: Number.MAX_SAFE_INTEGER })));
    return scale ? use(scale, (offset) => text.positionAt(offset).line) : null;
  }

  return {
    "ratioLens/valueAt": ({ uri, range }, settings) => {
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
      return { inScale, value: holdsSelection ? { range: toRange(text, site), expression: site.notation } : undefined };
    },
    "ratioLens/calculate": ({ expression }, settings, token) => runWork(calculation(expression, settings), token),
    "ratioLens/approximate": ({ expression, options }, settings, token) =>
      runWork(approximations(expression, options ?? {}, settings), token),
    "ratioLens/continuedFraction": ({ expression }, settings, token) =>
      runWork(continuedFraction(expression, settings), token),
    "ratioLens/treeNode": ({ expression, range }, settings, token) =>
      runWork(treeNode(expression, range, settings), token),
    "ratioLens/newScale": ({ answers }) => newScale(answers),
    "ratioLens/newKeymap": (params, settings) =>
      newKeymap(withScale(params, settings, (scale) => scale) ?? undefined, params.answers, settings),
    "ratioLens/scaleView": (address, settings) =>
      withScale(address, settings, (scale, lineAt) => scaleView(scale, lineAt, settings)),
    "ratioLens/scaleFocus": (params, settings) =>
      withScale(params, settings, (scale) => scaleFocus(scale, params.degree, settings)),
    "ratioLens/exportScale": (params, settings) =>
      withScale(params, settings, (scale) => exportScale(scale, params.format, settings)),
    "ratioLens/pairScale": ({ uri, scaleUri }) => {
      workspace.pair(uri, scaleUri);
      return null;
    },
    "ratioLens/checkFile": async ({ uri }, settings) => {
      const saved = await workspace.getSaved(uri);
      return saved
        ? diagnose(saved.document, withoutHints(settings)).map((problem) =>
            toDiagnostic(saved.text, problem, session.client),
          )
        : null;
    },
    "ratioLens/plainBytes": async ({ uri }) => {
      const bytes = await workspace.readBytes(uri);
      const plain = bytes && toPlainBytes(bytes);
      return plain ? toBase64(plain) : null;
    },
  };
}
