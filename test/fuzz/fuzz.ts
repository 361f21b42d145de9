import fc from "fast-check";
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { codeActions } from "../../server/src/features/actions";
import { FUNCTIONS } from "../../server/src/features/calculator/functions";
import { completions } from "../../server/src/features/completion";
import { diagnose, safeEdits } from "../../server/src/features/diagnostics";
import { readDocument, scalesIn } from "../../server/src/model/document";
import { formatScale } from "../../server/src/features/format";
import { inlayHints } from "../../server/src/features/hints";
import { hover } from "../../server/src/features/hover";
import { outline } from "../../server/src/features/outline";
import { approximations } from "../../server/src/features/palette/approximate";
import { calculation } from "../../server/src/features/palette/calculate";
import { continuedFraction } from "../../server/src/features/palette/continued-fraction";
import { newScale } from "../../server/src/features/palette/new-scale";
import { treeNode } from "../../server/src/features/palette/tree";
import { headline } from "../../server/src/model/scale-facts";
import { readSettings } from "../../server/src/model/settings";
import { entropyCurve } from "../../server/src/features/view/entropy";
import { scaleFocus } from "../../server/src/features/view/focus";
import { scaleView } from "../../server/src/features/view/scale-view";
import { finishSoon } from "../../server/src/math/work";
import { applyEdits, caret } from "../../server/src/notation/text";
import { SCALE_ACTION_KIND } from "../../server/src/protocol";
import { damagedFiles, exerciseImport, TEXT_FILES } from "./imports";

const example = (name) => readFileSync(join(__dirname, "../../examples", name), "utf8");
const SETTINGS = readSettings({ targets: ["all"], inlayHints: { markdown: true } });

// prettier-ignore
const PIECES = [
  ..."0123456789/.\\:-+,!^*()[]<>|`$#ex \t\n\r", "\r\n", "\n\n", "", "", "", "\n!", "\n ", "c", "¢", " cents", "Hz", "−", "⁄", "😀", "\uD800", "\uFEFF", "\uFFFD",
  "\x1a", "\0", "\u00a0", "\u2028", "1e300", "1e-300", "99999999", "9".repeat(400), "0.0", "1/0", "0/1", "```scl\n", "```", "> ", "::", "\\frac{3}{2}",
  "<!-- ratio-lens: off -->", "\n! @ABL NOTE_NAMES a b", "\n! @ABL REFERENCE_PITCH 3 1 440",
];

function mutationsOf(seeds) {
  const splice = fc.tuple(fc.noBias(fc.nat(9999)), fc.constantFrom(0, 0, 1, 1, 2, 5, 40), fc.constantFrom(...PIECES));
  return fc.tuple(fc.constantFrom(...seeds), fc.array(splice, { minLength: 1, maxLength: 6 })).map(([seed, splices]) =>
    splices.reduce((text, [place, length, piece]) => {
      const at = place % (text.length + 1);
      return text.slice(0, at) + piece + text.slice(at + length);
    }, seed),
  );
}

function exerciseDocument(language, text, places) {
  const document = readDocument(language, text, "a.ascl");
  const inside = ({ start, end }) =>
    assert(start >= 0 && start <= end && end <= text.length, `${start}..${end} is outside the text`);
  const applied = (edits) => {
    edits.forEach(inside);
    return applyEdits(text, edits);
  };
  const pitchesOf = (source) =>
    scalesIn(readDocument(language, source), SETTINGS).map(({ entries }) =>
      entries.map(({ interval }) => interval?.cents),
    );

  for (const problem of diagnose(document, SETTINGS)) {
    inside(problem);
    for (const { edits } of problem.fixes?.() ?? []) applied(edits);
  }
  assert.deepEqual(pitchesOf(applied(safeEdits(document, SETTINGS))), pitchesOf(text), "a safe fix changed a pitch");
  if (language === "scale")
    assert.deepEqual(pitchesOf(applied(formatScale(document.file))), pitchesOf(text), "formatting changed a pitch");
  outline(document, SETTINGS).forEach(inside);
  for (const { offset } of inlayHints(document, { start: 0, end: text.length }, SETTINGS))
    inside({ start: offset, end: offset });
  for (const scale of scalesIn(document, SETTINGS)) {
    headline(scale, SETTINGS);
    scaleView(scale, () => 0, SETTINGS);
    // The curve costs more than all the rest, and little of it depends on the text.
    if (places[1] % 20 === 0) entropyCurve(scale);
    scaleFocus(scale, places[0] % (scale.entries.length + 1), SETTINGS);
  }
  for (const offset of places.map((place) => place % (text.length + 1))) {
    const span = { start: offset, end: offset };
    inside(hover(document, offset, SETTINGS) ?? span);
    for (const { edit } of completions(document, offset, SETTINGS)) inside(edit);
    for (const { edits } of codeActions(document, { span, asked: true }, SETTINGS)) applied(edits);
  }
  const place = caret(places[0] % (text.length + 1));
  for (const { edits } of codeActions(document, { span: place, asked: true, only: [SCALE_ACTION_KIND] }, SETTINGS))
    applied(edits);
}

/** Long work is given up after a while, as the server would on a cancellation: a hang is work that never pauses. */
function exerciseExpression(text) {
  finishSoon(calculation(text, SETTINGS));
  finishSoon(approximations(text, {}, SETTINGS));
  finishSoon(continuedFraction(text, SETTINGS));
  finishSoon(treeNode(text, "sternBrocot", SETTINGS));
  newScale(["list", text]);
}

const places = fc.array(fc.noBias(fc.nat(9999)), { minLength: 4, maxLength: 4 });
const documents = (language, seeds) =>
  fc.property(mutationsOf(seeds), places, (text, at) => exerciseDocument(language, text, at));
const PLAIN = ["3/2", "1.5", "701.955c", "7\\12", "9\\13<3>", "7:12:2", "4:5:6", "[-1 1>", "440Hz * 3/2", "3^12/2^19"];
const TABLES = ["C 264 Hz, D 297 Hz, E 330 Hz, F 352 Hz, G 396 Hz, A 440 Hz, B 495 Hz", "261.63 392 523.25 Hz"];
const NAMES = ["P5 + M3^5", "Bb4^7", "d5^7_5", "m7_7h", "F4[7]+", "zg5", "zo 7th", "vM3\\22", "perfect fifth"];

export const TARGETS = {
  scales: documents("scale", [...["just-major.scl", "meantone.scl", "mistakes.scl"].map(example), "x\n2\n3/2\n2.0"]),
  maps: documents("keymap", [example("just-major.kbm"), "2\n0\n127\n60\n60\n440\n2\n0\nx"]),
  markdown: documents("markdown", [
    example("tour.md"),
    "cents 5/4 (386¢) $2^{7/12}$ 4:5:6 440Hz\n> ```scl\n> x\n> 1\n> 3/2\n> ```",
  ]),
  "imported texts": fc.property(mutationsOf(TEXT_FILES), (text) => exerciseImport(new TextEncoder().encode(text))),
  "imported bytes": fc.property(damagedFiles, exerciseImport),
  tables: fc.property(mutationsOf(TABLES), (text) => void newScale(["list", text, "octave"])),
  notation: fc.property(mutationsOf(PLAIN), exerciseExpression),
  names: fc.property(mutationsOf(NAMES), exerciseExpression),
  "names in a scale": documents(
    "scale",
    NAMES.map((name) => `x\n2\n${name}\n2/1`),
  ),
  functions: fc.property(mutationsOf([...FUNCTIONS.values()].map((entry) => entry.example)), exerciseExpression),
};
