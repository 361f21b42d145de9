import { codeActions } from "../../server/src/features/actions";
import { diagnose } from "../../server/src/features/diagnostics";
import { readDocument } from "../../server/src/model/document";
import { hover } from "../../server/src/features/hover";
import { readSettings } from "../../server/src/model/settings";
import { applyEdits } from "../../server/src/notation/text";

/** A scale with these pitch lines and the right count. */
export function scl(...lines) {
  const count = lines.filter((line) => !/^\s*(?:!|$)/.test(line)).length;
  return ["Test scale", String(count), ...lines, ""].join("\n");
}

/** A keyboard map: the seven values of a plain map, any of them replaced, and then the entries. */
export function kbm(header, ...entries) {
  const usual = {
    size: entries.length,
    first: 0,
    last: 127,
    middle: 60,
    reference: 60,
    hz: "440.0",
    octave: entries.length,
  };
  return [...Object.values({ ...usual, ...header }), ...entries, ""].join("\n");
}

/** `$0` is the cursor, and `«` and `»` enclose a selection or an expected range. */
export function open(marked, { language = "scale", name = "", settings = {}, ...surroundings } = {}) {
  const text = marked.replace(/\$0|[«»]/g, "");
  const start = marked.search(/\$0|«/);
  const span = { start, end: marked.includes("»") ? marked.indexOf("»") - 1 : start };
  const document = { ...readDocument(language, text, name), ...surroundings };
  return { text, span, document, settings: readSettings(settings) };
}

export function problemsIn(marked, options) {
  const { document, settings } = open(marked, options);
  return diagnose(document, settings);
}

export function codesIn(marked, options) {
  return problemsIn(marked, options).map(({ code }) => code);
}

export function mistakesIn(marked, options) {
  return problemsIn(marked, options).filter(({ severity }) => severity === "error" || severity === "warning");
}

export function hoverText(marked, options) {
  const { document, span, settings } = open(marked, options);
  const found = hover(document, span.start, settings);
  if (!found) return undefined;
  const rows = found.rows.map(({ label, text }) => `${label}: ${text}`);
  return [found.title, found.summary.join(" · "), ...rows].filter(Boolean).join("\n");
}

/** Each action offered at the marks, with the text that it leads to. */
export function actionsAt(marked, { asked = true, only, ...options } = {}) {
  const { text, document, span, settings } = open(marked, options);
  return codeActions(document, { span, asked, only }, settings).map((action) => ({
    ...action,
    result: applyEdits(text, action.edits),
  }));
}

export function applyAction(marked, title, options) {
  const actions = actionsAt(marked, options);
  const action = actions.find((candidate) => candidate.title.startsWith(title));
  if (!action) throw new Error(`"${title}" is not among: ${actions.map((candidate) => candidate.title).join(" | ")}`);
  return action.result;
}

export const MARKDOWN = { language: "markdown" };
export const KEYMAP = { language: "keymap" };

/** Makes Markdown a tuning document. */
export const ABOUT_TUNING = "On just intonation.\n\n";

export function centsOf(factor) {
  return 1200 * Math.log2(factor);
}
